package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.ArrayList;
import java.util.List;

/** The blocks to carry: the instance's own or, in one region's share of a plan, stretches of their ways. Immutable. */
final class Demand {
    /** Part of a block's way, or all of it. */
    record Stretch(int block, int origin, int destination, int maxSwaps) {}

    private final Network network;
    private final int[] origin;
    private final int[] destination;
    private final int[] maxSwaps;
    private final int[] cars;
    private final long[] feet;
    private final long[] tons;
    private final long[] missed;

    Demand(Network network, Prices prices, List<Stretch> stretches) {
        this.network = network;
        int count = stretches.size();
        origin = new int[count];
        destination = new int[count];
        maxSwaps = new int[count];
        cars = new int[count];
        feet = new long[count];
        tons = new long[count];
        missed = new long[count];
        for (int i = 0; i < count; i++) {
            Stretch stretch = stretches.get(i);
            origin[i] = stretch.origin();
            destination[i] = stretch.destination();
            maxSwaps[i] = stretch.maxSwaps();
            cars[i] = network.cars(stretch.block());
            feet[i] = network.feet(stretch.block());
            tons[i] = network.tons(stretch.block());
            missed[i] = prices.missed(stretch.block());
        }
    }

    static Demand of(Network network, Prices prices) {
        int maxSwaps = network.instance().limits().swapsPerBlock();
        List<Stretch> whole = new ArrayList<>();
        for (int block = 0; block < network.blockCount(); block++) {
            whole.add(new Stretch(block, network.origin(block), network.destination(block), maxSwaps));
        }
        return new Demand(network, prices, whole);
    }

    int count() {
        return origin.length;
    }

    int origin(int block) {
        return origin[block];
    }

    int destination(int block) {
        return destination[block];
    }

    int maxSwaps(int block) {
        return maxSwaps[block];
    }

    int cars(int block) {
        return cars[block];
    }

    long feet(int block) {
        return feet[block];
    }

    long tons(int block) {
        return tons[block];
    }

    long missed(int block) {
        return missed[block];
    }

    /** Whether the block, alone on a train, keeps within the arc's length and weight limits. */
    boolean fits(int block, int arc) {
        return feet[block] <= network.maxFeet(arc) && tons[block] <= network.maxTons(arc);
    }
}
