package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.stream.IntStream;

/**
 * The sizes of an instance's decisions, from which temperatures and penalties derive.
 *
 * @param leg about what it costs to run one more leg
 * @param split about what it costs to stop a train, or to split one
 */
record CostScale(double leg, double split) {
    static CostScale of(Problem problem) {
        Prices prices = problem.prices;
        Network network = problem.network;
        double travel = IntStream.range(0, problem.paths.directionCount())
                .mapToLong(problem::legTravel)
                .filter(price -> price > 0)
                .average()
                .orElse(0);
        double swap = IntStream.range(0, network.stationCount())
                .mapToLong(prices::swap)
                .average()
                .orElse(0);
        double cars = IntStream.range(0, network.blockCount())
                .map(network::cars)
                .average()
                .orElse(0);
        double carTravel = cars
                * IntStream.range(0, network.arcCount())
                        .mapToLong(prices::carTravel)
                        .average()
                        .orElse(0);
        double leg = travel
                + prices.trainStart()
                + (prices.crewImbalance() + prices.trainImbalance()) / 4.0
                + carTravel / 10;
        double split = (prices.trainStart() + prices.workEvent()) / 2.0 + swap;
        return new CostScale(Math.max(1, Math.max(leg, split)), Math.max(1, Math.max(split, leg / 50)));
    }

    /** So high that no relink breaks a limit to save money. */
    long strictPenalty() {
        return (long) (100 * leg);
    }

    double cold() {
        return 0.012 * Math.min(leg, 6 * split);
    }
}
