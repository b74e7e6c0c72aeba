package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;

/** The ruins that aim to spare a train a stop. That pays only if every block that causes the stop moves at once. */
final class StopRuiner implements Ruiner {
    private static final int NONE = Trains.NONE;

    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Workbench bench;
    private final Candidates candidates;
    private final Relinker relinker;
    private final Rng rng;

    StopRuiner(Draft draft, Workbench bench, Candidates candidates, Relinker relinker, Rng rng) {
        this.bench = bench;
        this.candidates = candidates;
        this.relinker = relinker;
        this.rng = rng;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
    }

    @Override
    public void apply(Ruin ruin, int station, int hop) {
        if (ruin == Ruin.STOP) {
            clearNextStop(hop);
            return;
        }
        int arrival = ruin == Ruin.THROUGH ? feeder(station, hop) : legs.arrivals.pick(station, rng);
        boolean chained = chain(arrival, hop);
        if (ruin == Ruin.THROUGH) {
            if (chained) {
                takeUnlessThrough(arrival, hop);
            }
            candidates.addAt(station);
        }
    }

    /** The train's end counts as a stop. */
    private void clearNextStop(int from) {
        int hop = from;
        while (!trains.haltsAfter(hop)) {
            hop = trains.next[hop];
        }
        if (trains.next[hop] == NONE) {
            candidates.addAboard(hop);
            candidates.takeSome(Integer.MAX_VALUE);
        } else {
            takeUnlessThrough(hop, trains.next[hop]);
        }
        candidates.addAt(legs.head[hop]);
    }

    /** Mostly a hop that brings one of this hop's blocks. */
    private int feeder(int station, int hop) {
        int block = itineraries.aboard.pick(hop, rng);
        int before = block == NONE ? NONE : itineraries.hopBefore(block, hop);
        return before == NONE || rng.chance(0.2) ? legs.arrivals.pick(station, rng) : before;
    }

    /** False unless one hop ends a leg and the other starts one, and both may change. */
    private boolean chain(int hop, int leg) {
        if (hop == NONE || !legs.canChain(hop, leg)) {
            return false;
        }
        bench.touchHop(trains.next[hop]);
        bench.touchHop(trains.previous[leg]);
        bench.touchHop(hop);
        bench.touchHop(leg);
        if (trains.next[hop] != leg) {
            relinker.relink(hop, leg);
        }
        return true;
    }

    /** Backwards, because taking a block moves the last one aboard into its place. */
    private void takeUnlessThrough(int hop, int nextHop) {
        for (int left = itineraries.aboard.size(hop); left > 0; left--) {
            if (itineraries.onward(hop, left - 1) != nextHop) {
                bench.take(itineraries.aboard.get(hop, left - 1));
            }
        }
        for (int left = itineraries.aboard.size(nextHop); left > 0; left--) {
            int block = itineraries.aboard.get(nextHop, left - 1);
            if (itineraries.hopBefore(block, nextHop) != hop) {
                bench.take(block);
            }
        }
    }
}
