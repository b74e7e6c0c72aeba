package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.MixedIntegerRounding;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/**
 * Blocks' sizes and trains' room in three measures: blocks, feet and tons. They are small integers, so that cuts and
 * certificates are exact. Where the instance's figures are too fine, both are rounded down, and what fitted still fits.
 */
public final class Loads {
    /** Feet or tons after a rounding that is exact for trains with this room. What fitted any train still fits. */
    public record Rounded(int base, int room, int divisor) {
        public MixedIntegerRounding rounding() {
            return new MixedIntegerRounding(room, divisor);
        }
    }

    public static final int BLOCKS = 0;
    public static final int FEET = 1;
    public static final int TONS = 2;
    /** Only yards count cars. Rounded measures are numbered after it. */
    public static final int CARS = 3;

    private static final long MOST_ROOM = 1 << 20;

    private final int[][] size = new int[CARS + 1][];
    private final int[][] room = new int[CARS][];
    private final Map<Rounded, Integer> numbers = new HashMap<>();
    private final IntList bases = new IntList();
    private final List<MixedIntegerRounding> roundings = new ArrayList<>();

    public Loads(Network network) {
        int blocksPerTrain = network.instance().limits().blocksPerTrain();
        measure(BLOCKS, network, block -> 1, arc -> blocksPerTrain);
        measure(FEET, network, network::feet, network::maxFeet);
        measure(TONS, network, network::tons, network::maxTons);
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
        return measure <= CARS ? size[measure][block] : rounded(measure, size, block);
    }

    /** What one train may carry on the arc. */
    public int room(int measure, int arc) {
        return measure < CARS ? room[measure][arc] : rounded(measure, room, arc);
    }

    private int rounded(int measure, int[][] figures, int index) {
        return (int) roundings.get(measure - CARS - 1).of(figures[bases.get(measure - CARS - 1)][index]);
    }

    /** The measure's number, which it gets when first asked for. */
    public int number(Rounded measure) {
        return numbers.computeIfAbsent(measure, added -> {
            bases.add(added.base());
            roundings.add(added.rounding());
            return CARS + roundings.size();
        });
    }
}
