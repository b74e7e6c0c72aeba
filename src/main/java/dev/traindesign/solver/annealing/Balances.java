package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;

/** The crew and train imbalances. Both depend only on which legs run, not on how they are chained. */
final class Balances {
    private final LegGraph graph;
    private final long crewPrice;
    private final long trainPrice;
    private final int[] legs;
    private final int[] departuresOverArrivals;
    private long cost;

    Balances(Problem problem) {
        graph = problem.legGraph;
        crewPrice = problem.prices.crewImbalance();
        trainPrice = problem.prices.trainImbalance();
        legs = new int[problem.paths.directionCount()];
        departuresOverArrivals = new int[problem.network.stationCount()];
    }

    /** Counts a leg in (+1) or out (-1). */
    void count(int direction, int sign) {
        cost += change(direction, sign);
        legs[direction] += sign;
        departuresOverArrivals[graph.from[direction]] += sign;
        departuresOverArrivals[graph.to[direction]] -= sign;
    }

    /** What counting a leg in or out would add to the cost. */
    long change(int direction, int sign) {
        return crewChange(direction, sign)
                + stationChange(graph.from[direction], sign)
                + stationChange(graph.to[direction], -sign);
    }

    /** @param followsNewLeg whether a leg not yet counted arrives where this one starts, and has paid for that */
    long opening(int direction, boolean followsNewLeg) {
        int atStart = departuresOverArrivals[graph.from[direction]] - (followsNewLeg ? 1 : 0);
        return (legs[direction] < legs[Network.opposite(direction)] ? -crewPrice : crewPrice)
                + (departuresOverArrivals[graph.to[direction]] > 0 ? -trainPrice : trainPrice)
                + (atStart < 0 ? -trainPrice : trainPrice);
    }

    long crewChange(int direction, int sign) {
        return (legs[direction] - legs[Network.opposite(direction)]) * sign < 0 ? -crewPrice : crewPrice;
    }

    /** What one more departure (+1) or arrival (-1) would add. */
    long stationChange(int station, int sign) {
        return departuresOverArrivals[station] * sign < 0 ? -trainPrice : trainPrice;
    }

    int legs(int direction) {
        return legs[direction];
    }

    long cost() {
        return cost;
    }
}
