package dev.traindesign.solver.annealing.internal.ruin;

import dev.traindesign.solver.annealing.internal.problem.Problem;

/** The first half of a move. It takes blocks off, may change legs, and names more blocks as candidates for removal. */
public interface Ruin {
    /** The hop leaves the station. It is {@link Problem#NONE} only for a ruin that needs none. */
    void apply(int station, int hop);

    default boolean needsHop() {
        return true;
    }
}
