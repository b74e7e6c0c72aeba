package dev.traindesign.solver.annealing.internal.ruin;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** Chains two legs whatever limit that breaks, for the recreation to mend. */
final class RechainRuin implements Ruin {
    private final Legs legs;
    private final Recreation recreation;
    private final Rng rng;

    RechainRuin(Legs legs, Recreation recreation, Rng rng) {
        this.legs = legs;
        this.recreation = recreation;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        recreation.forceChain(Sampling.pick(legs.arrivals, station, rng), hop);
    }
}
