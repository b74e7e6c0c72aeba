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
    private long cost;

    Balances(Problem problem) {
        paths = problem.paths;
        crewPrice = problem.prices.crewImbalance();
        trainPrice = problem.prices.trainImbalance();
        legs = new int[problem.paths.directionCount()];
        departuresOverArrivals = new int[problem.network.stationCount()];
    }

    /** Counts a leg in (+1) or out (-1). */
    public void count(int direction, int sign) {
        cost += change(direction, sign);
        legs[direction] += sign;
        departuresOverArrivals[paths.start(direction)] += sign;
        departuresOverArrivals[paths.end(direction)] -= sign;
    }

    /** What counting a leg in or out would add to the cost. */
    public long change(int direction, int sign) {
        return crewChange(direction, sign)
                + stationChange(paths.start(direction), sign)
                + stationChange(paths.end(direction), -sign);
    }

    /** @param followsNewLeg whether a leg not yet counted arrives where this one starts, and has paid for that */
    public long opening(int direction, boolean followsNewLeg) {
        int atStart = departuresOverArrivals[paths.start(direction)] - (followsNewLeg ? 1 : 0);
        return (legs[direction] < legs[Network.opposite(direction)] ? -crewPrice : crewPrice)
                + (departuresOverArrivals[paths.end(direction)] > 0 ? -trainPrice : trainPrice)
                + (atStart < 0 ? -trainPrice : trainPrice);
    }

    public long crewChange(int direction, int sign) {
        return (legs[direction] - legs[Network.opposite(direction)]) * sign < 0 ? -crewPrice : crewPrice;
    }

    /** What one more departure (+1) or arrival (-1) would add. */
    public long stationChange(int station, int sign) {
        return departuresOverArrivals[station] * sign < 0 ? -trainPrice : trainPrice;
    }

    public int legs(int direction) {
        return legs[direction];
    }

    public long cost() {
        return cost;
    }
}
