package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Prices;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.KeptTrains;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.Trains;

/** Finds the legs that carry nothing, and estimates what dropping or adding one does to the cost of the trains. */
final class EmptyLegs {
    private final Problem problem;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final KeptTrains kept;

    /** At a station out of balance some train starts or ends, so an empty leg can usually be chained to it. */
    private final long chaining;

    EmptyLegs(Draft draft) {
        problem = draft.problem;
        legs = draft.legs;
        trains = draft.trains;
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
                && kept.priceOfAltering(trains.trainOf(leg)) <= problem.legTravel(legs.direction(leg));
    }

    /** One that can be dropped, or {@link Problem#NONE}. */
    int find(int direction) {
        for (int i = 0; i < itineraries.emptyLegs.size(direction); i++) {
            int leg = itineraries.emptyLegs.get(direction, i);
            if (isDroppable(leg)) {
                return leg;
            }
        }
        return NONE;
    }

    /** Without the imbalances. */
    long priceOfDropping(int leg) {
        long travel = problem.legTravel(legs.direction(leg));
        boolean first = trains.previous(leg) == NONE;
        boolean last = trains.next(legs.lastHop(leg)) == NONE;
        if (first && last) {
            return -travel - chaining;
        }
        long stops =
                (!first && trains.haltsBefore(leg) ? 1L : 0) + (!last && trains.haltsAfter(legs.lastHop(leg)) ? 1 : 0);
        return (first || last ? 0 : trains.startPrice()) - stops * trains.workEventPrice() - travel;
    }

    /** Without the imbalances. */
    long priceOfAdding(int direction, boolean followsEmptyLeg) {
        return problem.legTravel(direction) + (followsEmptyLeg ? 0 : chaining);
    }
}
