package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;

/** After a move: drops the empty legs that no longer pay, and adds those that cost less than the imbalance they undo. */
final class EmptyRuns {
    private final Problem problem;
    private final Prices prices;
    private final Legs legs;
    private final Trains trains;
    private final Balances balances;
    private final Itineraries itineraries;
    private final Workbench bench;
    private final IntSet stations = new IntSet();

    EmptyRuns(Draft draft, Workbench bench) {
        this.bench = bench;
        problem = draft.problem;
        prices = problem.prices;
        legs = draft.legs;
        trains = draft.trains;
        balances = draft.balances;
        itineraries = draft.itineraries;
    }

    void drop() {
        for (int i = 0; i < bench.touchedLegs.size(); i++) {
            int leg = bench.touchedLegs.get(i);
            if (isDroppable(leg)) {
                dropIfItPays(leg);
            }
        }
    }

    /** Looks at the ends of the legs that the move touched. */
    void rebalance() {
        stations.clear();
        for (int i = 0; i < bench.touchedLegs.size(); i++) {
            int direction = legs.direction(bench.touchedLegs.get(i));
            stations.add(problem.paths.start(direction));
            stations.add(problem.paths.end(direction));
        }
        for (int i = 0; i < stations.size(); i++) {
            rebalanceAt(stations.get(i));
        }
    }

    private void rebalanceAt(int station) {
        boolean wantsDeparture = balances.stationChange(station, 1) < 0;
        boolean wantsArrival = balances.stationChange(station, -1) < 0;
        if (!wantsDeparture && !wantsArrival && prices.trainImbalance() > 0) {
            return;
        }
        int best = Trains.NONE;
        long bestChange = 0;
        for (int i = 0; i < problem.legGraph.directionsFrom.size(station); i++) {
            int outward = problem.legGraph.directionsFrom.get(station, i);
            boolean leaves = wantsDeparture || (!wantsArrival && balances.crewChange(outward, 1) < 0);
            int direction = leaves ? outward : Network.opposite(outward);
            int surplus = emptyLeg(Network.opposite(direction));
            if (surplus != Trains.NONE && dropIfItPays(surplus)) {
                return;
            }
            // At a station out of balance some train starts or ends, so the new leg can usually be chained to it.
            long change = problem.legTravel(direction)
                    + balances.change(direction, 1)
                    + Math.min(prices.trainStart(), prices.workEvent()) / 2;
            if (change < bestChange) {
                bestChange = change;
                best = direction;
            }
        }
        if (best != Trains.NONE) {
            bench.open(best);
        }
    }

    private boolean dropIfItPays(int leg) {
        int direction = legs.direction(leg);
        long alone = balances.change(direction, -1) - problem.legTravel(direction) + chainingChange(leg);
        int opposite = emptyLeg(Network.opposite(direction));
        if (opposite != Trains.NONE && alone >= -2 * problem.legTravel(direction)) {
            bench.close(opposite);
        } else if (alone >= 0) {
            return false;
        }
        return bench.close(leg);
    }

    private long chainingChange(int leg) {
        boolean first = trains.previous(leg) == Trains.NONE;
        boolean last = trains.next(legs.lastHop(leg)) == Trains.NONE;
        if (first && last) {
            return -Math.min(prices.trainStart(), prices.workEvent()) / 2;
        }
        long stops =
                (!first && trains.haltsBefore(leg) ? 1L : 0) + (!last && trains.haltsAfter(legs.lastHop(leg)) ? 1 : 0);
        return (first || last ? 0 : prices.trainStart()) - stops * prices.workEvent();
    }

    private int emptyLeg(int direction) {
        int station = problem.paths.start(direction);
        for (int i = 0; balances.legs(direction) > 0 && i < legs.departures.size(station); i++) {
            int leg = legs.departures.get(station, i);
            if (isDroppable(leg) && legs.direction(leg) == direction) {
                return leg;
            }
        }
        return Trains.NONE;
    }

    private boolean isDroppable(int leg) {
        return legs.isOpen(leg) && itineraries.isEmpty(leg) && !legs.isPinned(leg);
    }

    /** The most that dropping the touched legs now empty could save in miles. */
    long possibleSaving() {
        long saving = 0;
        for (int i = 0; i < bench.touchedLegs.size(); i++) {
            int leg = bench.touchedLegs.get(i);
            if (isDroppable(leg)) {
                saving += problem.legTravel(legs.direction(leg));
            }
        }
        return saving;
    }
}
