package dev.traindesign.solver.annealing.internal.ruin;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.CarDistances;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** The blocks near a move, from which it takes some at random. */
public final class RemovalCandidates {
    private static final int MOST_HOPS = 16;

    private final Problem problem;
    private final Legs legs;
    private final Itineraries itineraries;
    private final Move move;
    private final Rng rng;
    private final IntSet seen = new IntSet();
    private final IntList blocks = new IntList();

    RemovalCandidates(Draft draft, Move move, Rng rng) {
        this.move = move;
        this.rng = rng;
        problem = draft.problem;
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    public void clear() {
        seen.clear();
        blocks.clear();
    }

    void addAboard(int hop) {
        addAll(itineraries.aboard, hop);
    }

    /** Those that start, end or pass there, missed or not. Of a busy station's, only a sample. */
    public void addAt(int station) {
        int ending = problem.blocksAt.size(station);
        int departures = legs.departures.size(station);
        if (departures <= MOST_HOPS) {
            addAll(problem.blocksAt, station);
            addAboardSome(legs.departures, station);
            return;
        }
        for (int i = 0; i < ending * MOST_HOPS / departures; i++) {
            add(Sampling.pick(problem.blocksAt, station, rng));
        }
        addAboardSome(legs.departures, station);
    }

    public void addOn(int arc) {
        addAboardSome(legs.over, arc);
    }

    private void addAboardSome(IntLists hops, int key) {
        for (int i = 0; i < Math.min(hops.size(key), MOST_HOPS); i++) {
            addAboard(Sampling.sample(hops, key, i, MOST_HOPS, rng));
        }
    }

    private void add(int block) {
        if (seen.add(block) && move.isWorthTrying(block, rng)) {
            blocks.add(block);
        }
    }

    private void addAll(IntLists lists, int key) {
        for (int i = 0; i < lists.size(key); i++) {
            add(lists.get(key, i));
        }
    }

    void takeSome(int count) {
        for (int i = 0; i < count && !blocks.isEmpty(); i++) {
            blocks.swap(rng.below(blocks.size()), blocks.size() - 1);
            move.take(blocks.removeLast());
        }
    }

    /** Takes some for which a run between the stations lies on a way about as short as their own. */
    public void takeSuited(int from, int to, int count) {
        Demand demand = problem.demand;
        CarDistances.Table toFrom = problem.distances.to(from);
        CarDistances.Table toTo = problem.distances.to(to);
        int left = count;
        for (int i = 0; i < blocks.size() && left > 0; i++) {
            blocks.swap(i, i + rng.below(blocks.size() - i));
            int block = blocks.get(i);
            int origin = demand.origin(block);
            int destination = demand.destination(block);
            int cars = demand.cars(block);
            boolean sameWay =
                    toFrom.rank(destination) > toFrom.rank(origin) || toTo.rank(origin) > toTo.rank(destination);
            long through = toFrom.cost(origin, cars) + toFrom.cost(to, cars) + toTo.cost(destination, cars);
            if (sameWay
                    && through <= itineraries.travelCost(block) + problem.prices.workEvent()
                    && !move.blocks.contains(block)) {
                move.take(block);
                left--;
            }
        }
    }
}
