package dev.traindesign.solver.annealing;

import dev.traindesign.network.Prices;

/** Finds the legs that carry nothing, and estimates what dropping or adding one does to the cost of the trains. */
final class EmptyLegs {
    private final Problem problem;
    private final Legs legs;
    private final Trains trains;
    private final Balances balances;
    private final Itineraries itineraries;
    private final KeptTrains kept;

    /** At a station out of balance some train starts or ends, so an empty leg can usually be chained to it. */
    private final long chaining;

    EmptyLegs(Draft draft) {
        problem = draft.problem;
        legs = draft.legs;
        trains = draft.trains;
        balances = draft.balances;
        itineraries = draft.itineraries;
        kept = draft.kept;
        Prices prices = problem.prices;
        chaining = Math.min(prices.trainStart(), prices.workEvent()) / 2;
    }

    /** An earlier train keeps its empty legs, unless they cost more than altering it. */
    boolean isDroppable(int leg) {
        return legs.isOpen(leg)
                && itineraries.isEmpty(leg)
                && !legs.isPinned(leg)
                && kept.priceOfAltering(trains.trainOf[leg]) <= problem.legTravel[legs.direction[leg]];
    }

    /** One that can be dropped, or {@link Trains#NONE}. */
    int find(int direction) {
        int station = problem.paths.start(direction);
        int[] departures = legs.departures.items[station];
        for (int i = 0, count = balances.legs(direction) > 0 ? legs.departures.sizes[station] : 0; i < count; i++) {
            int leg = departures[i];
            if (legs.direction[leg] == direction && isDroppable(leg)) {
                return leg;
            }
        }
        return Trains.NONE;
    }

    /** Without the imbalances. */
    long priceOfDropping(int leg) {
        long travel = problem.legTravel[legs.direction[leg]];
        boolean first = trains.previous[leg] == Trains.NONE;
        boolean last = trains.next[legs.lastHop[leg]] == Trains.NONE;
        if (first && last) {
            return -travel - chaining;
        }
        long stops =
                (!first && trains.haltsBefore(leg) ? 1L : 0) + (!last && trains.haltsAfter(legs.lastHop[leg]) ? 1 : 0);
        return (first || last ? 0 : trains.startPrice()) - stops * trains.workEventPrice() - travel;
    }

    /** Without the imbalances. */
    long priceOfAdding(int direction, boolean followsEmptyLeg) {
        return problem.legTravel[direction] + (followsEmptyLeg ? 0 : chaining);
    }
}
