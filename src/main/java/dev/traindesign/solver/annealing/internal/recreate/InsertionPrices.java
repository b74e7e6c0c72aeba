package dev.traindesign.solver.annealing.internal.recreate;

import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Balances;
import dev.traindesign.solver.annealing.internal.state.Draft;

/**
 * What the router takes a new leg, or a broken limit, to cost. A move may discount the true prices: otherwise the first
 * block would never open a leg that three would share.
 */
public final class InsertionPrices {
    public static final long PROHIBITIVE = Long.MAX_VALUE / 16;

    private final Problem problem;
    private final Balances balances;
    private final IntSet barred = new IntSet();
    private boolean opens = true;
    private boolean allowsTurningAway = true;
    private double travelShare = 1;
    private double imbalanceShare = 1;
    private long excessPrice = PROHIBITIVE;

    InsertionPrices(Draft draft) {
        problem = draft.problem;
        balances = draft.balances;
    }

    public void reset(double newTravelShare, double newImbalanceShare, long newExcessPrice) {
        travelShare = newTravelShare;
        imbalanceShare = newImbalanceShare;
        excessPrice = newExcessPrice;
        barred.clear();
        opens = true;
        allowsTurningAway = true;
    }

    public void prohibitExcess() {
        excessPrice = PROHIBITIVE;
    }

    /** Keeps a move from opening again what it has just closed. */
    public void bar(int direction) {
        barred.add(direction);
    }

    long excessPrice() {
        return excessPrice;
    }

    /**
     * Never negative, which A* needs, and prohibitive where the direction is barred.
     *
     * @param followsNewLeg whether another new leg arrives where this one starts, and has paid for the imbalance there
     */
    long opening(int direction, boolean followsNewLeg, long startPrice) {
        if (barred.contains(direction)) {
            return PROHIBITIVE;
        }
        long travel = problem.legTravel(direction);
        long imbalance = balances.opening(direction, followsNewLeg);
        // An empty return undoes any imbalance.
        double price = (travel + startPrice) * travelShare + Math.min(imbalance, travel) * imbalanceShare;
        return Math.max(travel / 8, (long) price);
    }

    /** Keeps a move to the legs that run, which makes its searches much shorter. */
    public void barAll() {
        opens = false;
    }

    /** Lets a block board a train, or open a leg, only toward its destination. That leaves out most of a search. */
    public void barTurningAway() {
        allowsTurningAway = false;
    }

    boolean allowsTurningAway() {
        return allowsTurningAway;
    }

    boolean opens() {
        return opens;
    }
}
