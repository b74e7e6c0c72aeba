package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Balances;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;

/**
 * Adds and drops several empty legs at once. Dropping one shifts the train imbalance just as adding one the other way
 * does. So both are steps of one walk over the crew segments, which changes that imbalance only at its two ends, and
 * not at all if it is a ring.
 */
final class BalancingWalk {
    private static final int MOST_STEPS = 4;

    /** Where imbalances are dear and crew segments many, every walk looks hopeful. */
    private static final int MOST_BRANCHINGS = 16;

    private final Problem problem;
    private final Legs legs;
    private final Balances balances;
    private final EmptyLegs emptyLegs;
    private final Move move;
    private final LegPaths legPaths;

    /** The most that a walk can be expected to gain by going on. */
    private final long hope;

    /** A step is a direction to open, or the complement of a leg to close. */
    private final int[] steps = new int[MOST_STEPS];

    private final int[] stations = new int[MOST_STEPS];
    private final IntList bestSteps = new IntList();
    private long bestChange;
    private int branchings;
    private int sign;

    BalancingWalk(Draft draft, EmptyLegs emptyLegs, Move move, LegPaths legPaths) {
        this.emptyLegs = emptyLegs;
        this.move = move;
        this.legPaths = legPaths;
        problem = draft.problem;
        legs = draft.legs;
        balances = draft.balances;
        hope = problem.prices.trainImbalance() + problem.prices.crewImbalance();
    }

    /** Makes the best walk that gives the station one more departure (+1) or arrival (-1), if one pays. */
    boolean tryFrom(int station, int newSign) {
        begin(station, newSign);
        branch(0, 0);
        return makeBest();
    }

    /** Makes the best walk that begins by dropping the leg, from its end (+1) or its start (-1), if one pays. */
    boolean tryDropping(int leg, int newSign) {
        begin(newSign > 0 ? legs.end(leg) : legs.tail(leg), newSign);
        drop(leg, 0, 0);
        return makeBest();
    }

    private void begin(int station, int newSign) {
        sign = newSign;
        stations[0] = station;
        bestSteps.clear();
        bestChange = 0;
        branchings = 0;
    }

    private void branch(int length, long change) {
        branchings++;
        LegGraph graph = problem.legGraph;
        for (int i = 0; i < graph.directionsFrom.size(stations[length]); i++) {
            int outward = graph.directionsFrom.get(stations[length], i);
            int next = problem.paths.end(outward);
            if (!mayVisit(next, length)) {
                continue;
            }
            int direction = sign > 0 ? outward : Network.opposite(outward);
            int surplus = emptyLegs.find(Network.opposite(direction));
            if (surplus != NONE) {
                drop(surplus, length, change);
            } else if (legPaths.isPassable(graph.startNode(direction))) {
                steps[length] = direction;
                long price = emptyLegs.priceOfAdding(direction, length > 0 && steps[length - 1] >= 0);
                arrive(next, length + 1, change + price + balances.crewChange(direction, 1));
            }
        }
    }

    /** Only the first station may come again, and not straight back over the same segment. */
    private boolean mayVisit(int station, int length) {
        for (int i = length == 1 ? 0 : 1; i < length; i++) {
            if (stations[i] == station) {
                return false;
            }
        }
        return true;
    }

    private void drop(int leg, int length, long change) {
        steps[length] = ~leg;
        long price = emptyLegs.priceOfDropping(leg) + balances.crewChange(legs.direction(leg), -1);
        arrive(sign > 0 ? legs.tail(leg) : legs.end(leg), length + 1, change + price);
    }

    private void arrive(int station, int length, long change) {
        boolean isRing = station == stations[0];
        long atStart = balances.stationChange(stations[0], sign);
        long total = isRing ? change : change + atStart + balances.stationChange(station, -sign);
        if (total < bestChange) {
            bestChange = total;
            bestSteps.clear();
            for (int i = 0; i < length; i++) {
                bestSteps.add(steps[i]);
            }
        }
        if (!isRing && length < MOST_STEPS && change + atStart < hope && branchings < MOST_BRANCHINGS) {
            stations[length] = station;
            branch(length, change);
        }
    }

    private boolean makeBest() {
        for (int i = 0; i < bestSteps.size(); i++) {
            if (bestSteps.get(i) < 0) {
                move.close(~bestSteps.get(i));
            } else {
                move.open(bestSteps.get(i));
            }
        }
        return !bestSteps.isEmpty();
    }
}
