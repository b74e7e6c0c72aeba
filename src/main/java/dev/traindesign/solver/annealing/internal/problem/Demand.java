package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The blocks to carry, in arrays. Immutable. */
public final class Demand {

    private final int[] origin;
    private final int[] destination;
    private final int[] maxSwaps;
    private final int[] cars;
    private final long[] feet;
    private final long[] tons;
    private final long[] missed;
    private final double[] trainShare;

    /** No block is shorter, and none lighter. */
    public final long leastFeet;

    public final long leastTons;

    /** The share of the blocks that are so small that their number fills a train before their size does. */
    public final double smallShare;

    private final Network network;

    Demand(Network network, Prices prices) {
        this.network = network;
        int count = network.blockCount();
        origin = IntStream.range(0, count).map(network::origin).toArray();
        destination = IntStream.range(0, count).map(network::destination).toArray();
        maxSwaps = IntStream.range(0, count).map(network::maxSwaps).toArray();
        cars = IntStream.range(0, count).map(network::cars).toArray();
        feet = IntStream.range(0, count).mapToLong(network::feet).toArray();
        tons = IntStream.range(0, count).mapToLong(network::tons).toArray();
        missed = IntStream.range(0, count).mapToLong(prices::missed).toArray();
        double usualFeet = median(network, network::maxFeet);
        double usualTons = median(network, network::maxTons);
        double oneRide = 1.0 / Math.max(1, network.instance().limits().blocksPerTrain());
        trainShare = IntStream.range(0, count)
                .mapToDouble(block ->
                        Math.min(1, Math.max(oneRide, Math.max(feet[block] / usualFeet, tons[block] / usualTons))))
                .toArray();
        smallShare = Arrays.stream(trainShare).filter(share -> share <= oneRide).count() / Math.max(1.0, count);
        leastFeet = Arrays.stream(feet).min().orElse(0);
        leastTons = Arrays.stream(tons).min().orElse(0);
    }

    public int count() {
        return origin.length;
    }

    /** Whether the block, alone on a train, keeps within the arc's length and weight limits. */
    public boolean fits(int block, int arc) {
        return feet[block] <= network.maxFeet(arc) && tons[block] <= network.maxTons(arc);
    }

    public int origin(int block) {
        return origin[block];
    }

    public int destination(int block) {
        return destination[block];
    }

    public int maxSwaps(int block) {
        return maxSwaps[block];
    }

    public int cars(int block) {
        return cars[block];
    }

    public long feet(int block) {
        return feet[block];
    }

    public long tons(int block) {
        return tons[block];
    }

    public long missed(int block) {
        return missed[block];
    }

    /** About how much of a train the block takes, from 0 to 1. */
    public double trainShare(int block) {
        return trainShare[block];
    }

    private static double median(Network network, IntToLongFunction ofArc) {
        long[] sorted =
                IntStream.range(0, network.arcCount()).mapToLong(ofArc).sorted().toArray();
        return sorted.length == 0 ? 1 : (double) Math.max(1, sorted[sorted.length / 2]);
    }
}
