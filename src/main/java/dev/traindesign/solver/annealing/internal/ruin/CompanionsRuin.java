package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Takes off blocks that share a train or links with one block. */
final class CompanionsRuin implements Ruin {
    private final Draft draft;
    private final RemovalCandidates candidates;
    private final Rng rng;

    CompanionsRuin(Draft draft, RemovalCandidates candidates, Rng rng) {
        this.draft = draft;
        this.candidates = candidates;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        int block = Sampling.pick(draft.itineraries.aboard, hop, rng);
        if (block == NONE || rng.chance(0.3)) {
            for (int along = draft.trains.trainOf(hop); along != NONE; along = draft.trains.next(along)) {
                candidates.addAboard(along);
            }
            return;
        }
        for (int i = 0; i < draft.itineraries.hops.size(block); i++) {
            candidates.addOn(draft.legs.arc(draft.itineraries.hops.get(block, i)));
        }
    }
}
