package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Blocks' sizes and trains' room in three measures: blocks, feet and tons. They are small integers, so that cuts and
 * certificates are exact. Where the instance's figures are too fine, both are rounded down, and what fitted still fits.
 */
public final class Loads {
    public static final int BLOCKS = 0;
    /** The measures below this limit what a train carries. */
    public static final int TRAIN_MEASURES = 3;
    /** Only yards count cars. */
    public static final int CARS = 3;

    public static final int MEASURES = 4;
    private static final long MOST_ROOM = 1 << 20;

    private final int[][] size = new int[MEASURES][];
    private final int[][] room = new int[TRAIN_MEASURES][];

    public Loads(Network network) {
        int blocksPerTrain = network.instance().limits().blocksPerTrain();
        measure(BLOCKS, network, block -> 1, arc -> blocksPerTrain);
        measure(1, network, network::feet, network::maxFeet);
        measure(2, network, network::tons, network::maxTons);
        size[CARS] = IntStream.range(0, network.blockCount()).map(network::cars).toArray();
    }

    private void measure(int measure, Network network, IntToLongFunction sizeOf, IntToLongFunction roomOn) {
        long[] sizes =
                IntStream.range(0, network.blockCount()).mapToLong(sizeOf).toArray();
        long all = Arrays.stream(sizes).reduce(0, (sum, next) -> Math.min(sum + next, Long.MAX_VALUE / 4));
        long[] rooms = IntStream.range(0, network.arcCount())
                .mapToLong(arc -> Math.min(all, roomOn.applyAsLong(arc)))
                .toArray();
        long common = Math.max(1, Arrays.stream(sizes).reduce(0, Loads::gcd));
        long unit = common * (Arrays.stream(rooms).max().orElse(0) / common / MOST_ROOM + 1);
        size[measure] = inUnits(sizes, unit);
        room[measure] = inUnits(rooms, unit);
    }

    private static int[] inUnits(long[] figures, long unit) {
        return Arrays.stream(figures)
                .mapToInt(figure -> (int) Math.min(MOST_ROOM, figure / unit))
                .toArray();
    }

    public static long gcd(long a, long b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    public int size(int measure, int block) {
        return size[measure][block];
    }

    /** What one train may carry on the arc. */
    public int room(int measure, int arc) {
        return room[measure][arc];
    }
}
