package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.ShortestPaths;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The least that one car pays in miles between two stations, over the links that crews run. A station's table is made
 * when first asked for, and is rounded down to 16 bits so that thousands fit in memory. Safe to share between threads.
 */
public final class CarDistances {
    private static final char UNREACHABLE = Character.MAX_VALUE;

    private final Network network;
    private final ShortestPaths search;
    private final IntPredicate isCrewed;
    private final double pricePerMillionth;

    /** Read without a lock: a table's fields are final, and a thread that misses another's table makes the same. */
    private final @Nullable Table[] tables;

    /** The distances to one station. */
    public static final class Table {
        public static final Table EMPTY = new Table(new char[0], 0, 0);

        private final char[] steps;
        private final long milesPerStep;
        private final double pricePerStep;

        private Table(char[] steps, long milesPerStep, double pricePerStep) {
            this.milesPerStep = milesPerStep;
            this.steps = steps;
            this.pricePerStep = pricePerStep;
        }

        public boolean reaches(int station) {
            return steps[station] != UNREACHABLE;
        }

        public long cost(int station, int cars) {
            return (long) (steps[station] * (pricePerStep * cars));
        }

        /** In millionths. */
        public long miles(int station) {
            return steps[station] * milesPerStep;
        }

        /** Orders stations by their distance, even when car miles are free. */
        public int rank(int station) {
            return steps[station];
        }
    }

    CarDistances(Network network, CrewPaths paths, Prices prices) {
        this.network = network;
        search = new ShortestPaths(network);
        isCrewed = paths::isCrewed;
        double least = network.arcCount() == 0 ? 0 : Double.MAX_VALUE;
        for (int arc = 0; arc < network.arcCount(); arc += 2) {
            least = Math.min(least, prices.carTravel(arc) / (double) network.miles(arc));
        }
        pricePerMillionth = least;
        tables = new Table[network.stationCount()];
    }

    public Table to(int station) {
        Table table = tables[station];
        if (table == null) {
            table = measure(station);
            tables[station] = table;
        }
        return table;
    }

    private synchronized Table measure(int target) {
        search.searchFrom(target, isCrewed);
        int[] reached = search.settled();
        long step = 1 + search.milesTo(reached[reached.length - 1]) / (UNREACHABLE - 1);
        char[] steps = new char[network.stationCount()];
        Arrays.fill(steps, UNREACHABLE);
        for (int station : reached) {
            steps[station] = (char) (search.milesTo(station) / step);
        }
        return new Table(steps, step, step * pricePerMillionth);
    }
}
