package dev.traindesign.solver.annealing.internal.ruin;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** Takes off blocks that cross a link. */
final class LinkRuin implements Ruin {
    private final Legs legs;
    private final RemovalCandidates candidates;
    private final Rng rng;

    LinkRuin(Legs legs, RemovalCandidates candidates, Rng rng) {
        this.legs = legs;
        this.candidates = candidates;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        candidates.addOn(legs.arc(hop));
        if (rng.chance(0.3)) {
            candidates.addOn(Network.opposite(legs.arc(hop)));
        }
    }
}
