package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Balances;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;

/**
 * Adds and drops several empty legs at once. Dropping one shifts the train imbalance just as adding one the other way
 * does. So both are steps of one walk over the crew segments, which changes that imbalance only at its two ends, and
 * not at all if it is a ring. The search extends the cheapest walk first, and goes on from each station once.
 */
final class BalancingWalk {
    /** The stations to go on from once a walk that pays is known, and before. Only dear imbalances lead that far. */
    private static final int ENOUGH_STATIONS = 12;

    private static final int MOST_STATIONS = 256;

    private final Problem problem;
    private final Legs legs;
    private final Balances balances;
    private final EmptyLegs emptyLegs;
    private final Move move;
    private final LegPaths legPaths;

    /** The most that a walk can be expected to gain by going on. */
    private long hope;

    /** By walk: the walk that it extends, its last step and where that leads. */
    private final IntList parents = new IntList();

    /** A direction to open, or the complement of a leg to close. */
    private final IntList steps = new IntList();

    private final IntList stations = new IntList();
    private final MinHeap queue = new MinHeap();
    private final IntSet left = new IntSet();
    private int best;
    private long bestChange;
    private int origin;
    private int sign;
    private boolean drops;

    BalancingWalk(Draft draft, EmptyLegs emptyLegs, Move move, LegPaths legPaths) {
        this.emptyLegs = emptyLegs;
        this.move = move;
        this.legPaths = legPaths;
        problem = draft.problem;
        legs = draft.legs;
        balances = draft.balances;
    }

    /** Makes the best walk that gives the station one more departure (+1) or arrival (-1), if one pays. */
    boolean tryFrom(int station, int newSign, boolean mayDrop) {
        begin(station, newSign, mayDrop);
        branch(NONE, station, 0);
        return finish();
    }

    /** Makes the best walk that begins by dropping the leg, from its end (+1) or its start (-1), if one pays. */
    boolean tryDropping(int leg, int newSign) {
        begin(newSign > 0 ? legs.end(leg) : legs.tail(leg), newSign, true);
        drop(leg, NONE, 0);
        return finish();
    }

    private void begin(int station, int newSign, boolean mayDrop) {
        drops = mayDrop;
        hope = balances.mostGain() + problem.prices.crewImbalance();
        origin = station;
        sign = newSign;
        parents.clear();
        steps.clear();
        stations.clear();
        queue.clear();
        left.clear();
        best = NONE;
        bestChange = 0;
    }

    private boolean finish() {
        while (!queue.isEmpty() && left.size() < (best == NONE ? MOST_STATIONS : ENOUGH_STATIONS)) {
            long change = queue.leastKey();
            int walk = queue.removeLeast();
            if (left.add(stations.get(walk))) {
                branch(walk, stations.get(walk), change);
            }
        }
        for (int walk = best; walk != NONE; walk = parents.get(walk)) {
            if (steps.get(walk) < 0) {
                move.close(~steps.get(walk));
            } else {
                move.open(steps.get(walk));
            }
        }
        return best != NONE;
    }

    private void branch(int walk, int station, long change) {
        LegGraph graph = problem.legGraph;
        for (int i = 0; i < graph.directionsFrom.size(station); i++) {
            int outward = graph.directionsFrom.get(station, i);
            int next = problem.paths.end(outward);
            // Only the origin may come again, and not straight back over the same segment.
            if (left.contains(next) || (next == origin && parents.get(walk) == NONE)) {
                continue;
            }
            int direction = sign > 0 ? outward : Network.opposite(outward);
            int surplus = drops ? emptyLegs.find(Network.opposite(direction)) : NONE;
            if (surplus != NONE) {
                drop(surplus, walk, change);
            } else if (legPaths.isPassable(graph.startNode(direction))) {
                long price = emptyLegs.priceOfAdding(direction, walk != NONE && steps.get(walk) >= 0);
                arrive(walk, direction, next, change + price + balances.crewChange(direction, 1));
            }
        }
    }

    private void drop(int leg, int walk, long change) {
        long price = emptyLegs.priceOfDropping(leg) + balances.crewChange(legs.direction(leg), -1);
        arrive(walk, ~leg, sign > 0 ? legs.tail(leg) : legs.end(leg), change + price);
    }

    private void arrive(int parent, int step, int station, long change) {
        boolean isRing = station == origin;
        long atStart = balances.stationChange(origin, sign);
        long total = isRing ? change : change + atStart + balances.stationChange(station, -sign);
        boolean goesOn = !isRing && change + atStart < hope + bestChange;
        if (total >= bestChange && !goesOn) {
            return;
        }
        if (total < bestChange) {
            bestChange = total;
            best = steps.size();
        }
        if (goesOn) {
            queue.add(change, steps.size());
        }
        parents.add(parent);
        steps.add(step);
        stations.add(station);
    }
}
