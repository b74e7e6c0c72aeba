package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Chains two legs, and takes off the blocks that would make the train stop between them. */
final class ThroughRuin implements Ruin {
    private final Draft draft;
    private final Recreation recreation;
    private final RemovalCandidates candidates;
    private final Rng rng;

    ThroughRuin(Draft draft, Recreation recreation, RemovalCandidates candidates, Rng rng) {
        this.draft = draft;
        this.recreation = recreation;
        this.candidates = candidates;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        int arrival = feeder(station, hop);
        if (recreation.forceChain(arrival, hop)) {
            recreation.move.takeUnlessThrough(arrival, hop);
        }
        candidates.addAt(station);
    }

    /** Mostly a hop that brings one of this hop's blocks. */
    private int feeder(int station, int hop) {
        int aboard = draft.itineraries.aboard.size(hop);
        int before = aboard == 0 ? NONE : draft.itineraries.before(hop, rng.below(aboard));
        return before == NONE || rng.chance(0.2) ? Sampling.pick(draft.legs.arrivals, station, rng) : before;
    }
}
