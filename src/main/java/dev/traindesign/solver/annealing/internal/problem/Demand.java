package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.Arrays;
import java.util.List;

/** The blocks to carry: the instance's own or, in a region's subproblem, stretches of their ways. Immutable. */
public final class Demand {
    /** Part of a block's way, or all of it. */
    public record Stretch(int block, int origin, int destination, int maxSwaps) {}

    private final int[] origin;
    private final int[] destination;
    private final int[] maxSwaps;
    private final int[] cars;
    private final long[] feet;
    private final long[] tons;
    private final long[] missed;

    private final Network network;

    /** The instance's blocks, whole. */
    Demand(Network network, Prices prices) {
        this(network, network.blockCount());
        Arrays.fill(maxSwaps, network.instance().limits().swapsPerBlock());
        for (int block = 0; block < origin.length; block++) {
            origin[block] = network.origin(block);
            destination[block] = network.destination(block);
            load(block, block, prices);
        }
    }

    Demand(Network network, Prices prices, List<Stretch> stretches) {
        this(network, stretches.size());
        for (int i = 0; i < origin.length; i++) {
            Stretch stretch = stretches.get(i);
            origin[i] = stretch.origin();
            destination[i] = stretch.destination();
            maxSwaps[i] = stretch.maxSwaps();
            load(i, stretch.block(), prices);
        }
    }

    private Demand(Network network, int count) {
        this.network = network;
        origin = new int[count];
        destination = new int[count];
        maxSwaps = new int[count];
        cars = new int[count];
        feet = new long[count];
        tons = new long[count];
        missed = new long[count];
    }

    private void load(int index, int block, Prices prices) {
        cars[index] = network.cars(block);
        feet[index] = network.feet(block);
        tons[index] = network.tons(block);
        missed[index] = prices.missed(block);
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
}
