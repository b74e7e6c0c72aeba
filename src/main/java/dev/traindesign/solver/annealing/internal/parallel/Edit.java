package dev.traindesign.solver.annealing.internal.parallel;

import dev.traindesign.network.internal.IntList;
import java.util.List;

/**
 * An accepted move, in terms that hold in every replica. Replicas number their hops differently, so a leg is known by
 * an id, and a hop by its leg's id and its place in the leg.
 *
 * @param rise what the move added to the cost
 */
record Edit(List<Long> closed, List<Opening> opened, List<Joint> joints, List<Way> ways, long rise) {
    static final long NO_LEG = -1;

    record Opening(long leg, int direction, IntList path) {}

    /** @param next {@link #NO_LEG} if the train ends there */
    record Joint(long leg, long next) {}

    /** A block's hops; none if it is missed. */
    record Way(int block, List<Hop> hops) {}

    record Hop(long leg, int place) {}
}
