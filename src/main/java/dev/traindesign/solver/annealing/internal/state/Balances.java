package dev.traindesign.solver.annealing.internal.state;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.annealing.internal.problem.Problem;

/** The crew and train imbalances. Both depend only on which legs run, not on how they are chained. */
public final class Balances {
    private final CrewPaths paths;
    private final long crewPrice;
    private final long trainPrice;
    private final int[] legs;
    private final int[] departuresOverArrivals;

    /** By station, whether trains may not start or end there, so that as many legs must leave as arrive. */
    private final boolean[] mustBalance;

    private final long strandedPrice;
    private int stranded;
    private long cost;

    Balances(Problem problem) {
        paths = problem.paths;
        crewPrice = problem.prices.crewImbalance();
        trainPrice = problem.prices.trainImbalance();
        mustBalance = new boolean[problem.network.stationCount()];
        for (int station = 0; station < mustBalance.length; station++) {
            mustBalance[station] = problem.limits.barsTrainEnds(station);
        }
        strandedPrice = trainPrice + 4 * (crewPrice + problem.prices.trainStart() + problem.longestLegTravel()) + 1;
        legs = new int[problem.paths.directionCount()];
        departuresOverArrivals = new int[problem.network.stationCount()];
    }

    /** Counts a leg in (+1) or out (-1). */
    public void count(int direction, int sign) {
        cost += crewChange(direction, sign);
        legs[direction] += sign;
        countAt(paths.start(direction), sign);
        countAt(paths.end(direction), -sign);
    }

    private void countAt(int station, int sign) {
        int rise = departuresOverArrivals[station] * sign < 0 ? -1 : 1;
        departuresOverArrivals[station] += sign;
        cost += rise * trainPrice;
        stranded += mustBalance[station] ? rise : 0;
    }

    /** Whether a train has to start or end where it may not, however the legs are chained. */
    public boolean hasStrandedTrains() {
        return stranded > 0;
    }

    /** The most that a station's balance could gain by one more leg. */
    public long mostGain() {
        return hasStrandedTrains() ? strandedPrice : trainPrice;
    }

    /** What counting a leg in or out would add to the cost. */
    public long change(int direction, int sign) {
        return crewChange(direction, sign)
                + stationChange(paths.start(direction), sign)
                + stationChange(paths.end(direction), -sign);
    }

    /**
     * What one more leg would add.
     *
     * @param followsNewLeg whether a leg not yet counted arrives where this one starts, and has paid for that
     */
    public long opening(int direction, boolean followsNewLeg) {
        int atStart = departuresOverArrivals[paths.start(direction)] - (followsNewLeg ? 1 : 0);
        return (legs[direction] < legs[Network.opposite(direction)] ? -crewPrice : crewPrice)
                + (departuresOverArrivals[paths.end(direction)] > 0 ? -trainPrice : trainPrice)
                + (atStart < 0 ? -trainPrice : trainPrice);
    }

    public long crewChange(int direction, int sign) {
        return (legs[direction] - legs[Network.opposite(direction)]) * sign < 0 ? -crewPrice : crewPrice;
    }

    /** What one more departure (+1) or arrival (-1) would add. A stranded train counts as worth several empty legs. */
    public long stationChange(int station, int sign) {
        long price = mustBalance[station] ? strandedPrice : trainPrice;
        return departuresOverArrivals[station] * sign < 0 ? -price : price;
    }

    public int legs(int direction) {
        return legs[direction];
    }

    public long cost() {
        return cost;
    }
}
