package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Closes a whole train. That pays where starts are dear, or where its blocks are better missed. */
public final class TrainRuin implements Ruin {
    private final Draft draft;
    private final LegChange change;

    public TrainRuin(Draft draft, LegChange change) {
        this.draft = draft;
        this.change = change;
    }

    @Override
    public void apply(int station, int hop) {
        for (int leg = draft.trains.trainOf(hop); leg != NONE; leg = draft.trains.next(draft.legs.lastHop(leg))) {
            change.closeExactly(leg);
        }
        change.apply();
    }
}
