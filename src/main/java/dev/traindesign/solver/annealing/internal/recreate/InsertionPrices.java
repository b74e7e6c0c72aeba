package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Balances;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.StationUse;
import dev.traindesign.solver.annealing.internal.state.Trains;

/**
 * What the router takes each step of a way to cost. A move may discount the true prices: otherwise the first block would
 * never open a leg that three would share.
 */
public final class InsertionPrices {
    public static final long PROHIBITIVE = Long.MAX_VALUE / 16;

    private final Problem problem;
    private final Balances balances;
    private final Trains trains;
    private final StationUse stationUse;
    private final IntSet barred = new IntSet();
    private double travelShare = 1;
    private double imbalanceShare = 1;
    private long excessPrice = PROHIBITIVE;
    private long ridePrice;

    InsertionPrices(Draft draft) {
        problem = draft.problem;
        balances = draft.balances;
        trains = draft.trains;
        stationUse = draft.stationUse;
    }

    /**
     * Sets the shares that are charged of a new leg's travel and imbalance, and lifts every bar.
     *
     * @param newExcessPrice of going over a limit, which the move must then mend
     * @param newRidePrice of each ride after the first, which takes a place on a train from other blocks
     */
    public void reset(double newTravelShare, double newImbalanceShare, long newExcessPrice, long newRidePrice) {
        travelShare = newTravelShare;
        imbalanceShare = newImbalanceShare;
        excessPrice = newExcessPrice;
        ridePrice = newRidePrice;
        barred.clear();
    }

    public void prohibitExcess() {
        excessPrice = PROHIBITIVE;
    }

    /** Keeps a move from opening again what it has just closed. */
    public void bar(int direction) {
        barred.add(direction);
    }

    public long ridePrice() {
        return ridePrice;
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

    /** Of starting or ending a new leg's train at the station. Where it may not, an empty leg or a train takes it on. */
    long trainEnd(int station, int direction) {
        return stationUse.riseWith(station, 1, 0, NONE) > 0
                ? problem.legTravel(direction) / 2 + trains.startPrice()
                : 0;
    }

    long boarding(int train) {
        return trains.rides(train) < problem.maxRides ? 0 : excessPrice;
    }

    long stop(int station, int eventsSoFar) {
        if (problem.maxWorkEvents == 0) {
            return PROHIBITIVE;
        }
        boolean fits = eventsSoFar < problem.maxWorkEvents && stationUse.riseWith(station, 0, 1, NONE) == 0;
        return trains.workEventPrice() + (fits ? 0 : excessPrice);
    }

    public long swap(int block, int station, int ridesSoFar) {
        boolean fits = ridesSoFar <= problem.demand.maxSwaps(block) && stationUse.riseWith(station, 0, 0, block) == 0;
        return problem.prices.swap(station, problem.demand.cars(block))
                + trains.ridePrice()
                + ridePrice
                + (fits ? 0 : excessPrice);
    }
}
