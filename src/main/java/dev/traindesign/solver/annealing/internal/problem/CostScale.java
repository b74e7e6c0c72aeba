package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;

/**
 * The sizes of an instance's decisions, from which temperatures and penalties derive.
 *
 * @param leg about what it costs to run one more leg
 * @param split about what it costs to stop a train, or to split one
 */
public record CostScale(double leg, double split) {
    public static CostScale of(Problem problem) {
        Prices prices = problem.prices;
        Network network = problem.network;
        double travel = meanLegTravel(problem);
        double swap = 0;
        for (int station = 0; station < network.stationCount(); station++) {
            swap += prices.swap(station) / (double) network.stationCount();
        }
        double carTravel = meanCarTravel(network, prices);
        double leg = travel
                + prices.trainStart()
                + (prices.crewImbalance() + prices.trainImbalance()) / 4.0
                + carTravel / 10;
        double split = (prices.trainStart() + prices.workEvent()) / 2.0 + swap;
        return new CostScale(Math.max(1, Math.max(leg, split)), Math.max(1, Math.max(split, leg / 50)));
    }

    private static double meanLegTravel(Problem problem) {
        double sum = 0;
        int runnable = 0;
        for (int direction = 0; direction < problem.paths.directionCount(); direction += 2) {
            long travel = problem.legTravel(direction);
            sum += (double) travel;
            runnable += travel > 0 ? 1 : 0;
        }
        return sum / Math.max(1, runnable);
    }

    /** A block of mean size over a link of mean length. */
    private static double meanCarTravel(Network network, Prices prices) {
        double cars = 0;
        for (int block = 0; block < network.blockCount(); block++) {
            cars += network.cars(block);
        }
        double perCar = 0;
        for (int arc = 0; arc < network.arcCount(); arc++) {
            perCar += (double) prices.carTravel(arc);
        }
        return cars / Math.max(1, network.blockCount()) * perCar / Math.max(1, network.arcCount());
    }

    /** So high that no rechaining breaks a limit to save money. */
    public long strictPenalty() {
        return (long) (100 * leg);
    }

    public double cold() {
        return 0.012 * Math.min(leg, 6 * split);
    }
}
