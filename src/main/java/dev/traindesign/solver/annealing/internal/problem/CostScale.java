package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The sizes of an instance's decisions, from which temperatures and penalties derive. Users forbid things by making them
 * dear, so a price far above the others sets no size, unless every train must pay it.
 *
 * @param leg about what it costs to run one more leg
 * @param split about what it costs to stop a train, or to split one
 * @param chaining the most that one rechaining is likely to save
 * @param cold the temperature at which little changes any more
 */
public record CostScale(double leg, double split, long chaining, double cold) {
    /** A price forbids if it is so many times an ordinary one. */
    private static final double FORBIDDING = 30;

    public static CostScale of(Problem problem) {
        Prices prices = problem.prices;
        double travel = meanLegTravel(problem);
        double carTravel = meanCarTravel(problem.network, prices);
        double start = (double) prices.trainStart();
        double[] sizes = DoubleStream.of(travel, carTravel, start, (double) prices.workEvent())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        double ordinary = sizes.length == 0 ? Double.MAX_VALUE : sizes[sizes.length < 3 ? 0 : 1];
        DoubleUnaryOperator felt = price -> price / FORBIDDING > ordinary ? 2 * ordinary : price;
        double workEvent = felt.applyAsDouble((double) prices.workEvent());
        double swap = IntStream.range(0, problem.network.stationCount())
                .mapToDouble(station -> felt.applyAsDouble((double) prices.swap(station)))
                .average()
                .orElse(0);
        double imbalance = (felt.applyAsDouble((double) prices.crewImbalance())
                        + felt.applyAsDouble((double) prices.trainImbalance()))
                / 4;
        double leg = travel + start + imbalance + carTravel / 10;
        double split = (start + workEvent) / 2 + swap;
        double feltLeg =
                felt.applyAsDouble(travel) + felt.applyAsDouble(start) + imbalance + felt.applyAsDouble(carTravel) / 10;
        double feltSplit = Math.max(feltLeg / 50, (felt.applyAsDouble(start) + workEvent) / 2 + swap);
        return new CostScale(
                Math.max(1, Math.max(leg, split)),
                Math.max(1, Math.max(split, leg / 50)),
                (long) Math.max(start, workEvent),
                0.012 * Math.max(1, Math.min(Math.max(feltLeg, feltSplit), 6 * feltSplit)));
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
}
