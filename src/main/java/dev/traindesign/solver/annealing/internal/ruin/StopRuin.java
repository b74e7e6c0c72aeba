package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Trains;

/** Takes off every block that causes a train's next stop, or its end: a stop is saved only if all of them move. */
final class StopRuin implements Ruin {
    private final Draft draft;
    private final Move move;
    private final RemovalCandidates candidates;

    StopRuin(Draft draft, Move move, RemovalCandidates candidates) {
        this.draft = draft;
        this.move = move;
        this.candidates = candidates;
    }

    @Override
    public void apply(int station, int hop) {
        Trains trains = draft.trains;
        int last = hop;
        while (!trains.haltsAfter(last)) {
            last = trains.next(last);
        }
        if (trains.next(last) == NONE) {
            candidates.addAboard(last);
            candidates.takeSome(Integer.MAX_VALUE);
        } else {
            move.takeUnlessThrough(last, trains.next(last));
        }
        candidates.addAt(draft.legs.head(last));
    }
}
