package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;

/** The ruins that only choose related blocks. */
final class BlockRuiner implements Ruiner {
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Candidates candidates;
    private final Rng rng;

    BlockRuiner(Draft draft, Candidates candidates, Rng rng) {
        this.candidates = candidates;
        this.rng = rng;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
    }

    @Override
    public void apply(Ruin ruin, int station, int hop) {
        switch (ruin) {
            case LINK -> onLink(legs.arc[hop]);
            case COMPANIONS -> companions(hop);
            default -> candidates.addAt(station);
        }
    }

    private void onLink(int arc) {
        candidates.addOn(arc);
        if (rng.chance(0.3)) {
            candidates.addOn(Network.opposite(arc));
        }
    }

    private void companions(int hop) {
        int block = itineraries.aboard.pick(hop, rng);
        if (block == Trains.NONE || rng.chance(0.3)) {
            for (int along = trains.trainOf[hop]; along != Trains.NONE; along = trains.next[along]) {
                candidates.addAboard(along);
            }
            return;
        }
        for (int i = 0; i < itineraries.hops.size(block); i++) {
            candidates.addOn(legs.arc[itineraries.hops.get(block, i)]);
        }
    }
}
