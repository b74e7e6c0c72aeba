package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.BlockTerms;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.bound.internal.relaxation.Row.Kind;
import dev.traindesign.bound.internal.relaxation.Trip;
import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns any multipliers into a proven bound, in integers. With the rows moved into the cost, each block takes its
 * cheapest trip and each train count its cheaper extreme, and the sum is no more than any plan costs. Whatever chose
 * the multipliers can only make the bound weak, never wrong.
 */
public final class Certificate {
    public interface TripSink {
        void offer(int block, Trip cheapest);
    }

    private final Relaxation relaxation;
    private final FixedPoint fixedPoint;
    private final WorkMeter work;
    private final TripPricing search;
    private final int[] blocks;
    private final long[] price;
    /** What the blocks pay when every multiplier is zero. */
    private final long unpriced;

    public Certificate(Relaxation relaxation, FixedPoint fixedPoint, WorkMeter work, TripSink sink) {
        this.relaxation = relaxation;
        this.fixedPoint = fixedPoint;
        this.work = work;
        search = new TripPricing(relaxation, fixedPoint, work);
        Network network = relaxation.network();
        blocks = IntStream.range(0, network.blockCount())
                .filter(block -> network.origin(block) != network.destination(block))
                .boxed()
                .sorted(Comparator.comparingInt(network::destination))
                .mapToInt(block -> block)
                .toArray();
        price = new long[relaxation.countCount()];
        Arrays.setAll(price, count -> fixedPoint.ofPrice(relaxation.price(count)));
        unpriced = blocksPay(new BlockTerms(relaxation, List.of(), work), new long[0], sink);
    }

    /** The bound that the rows' multipliers prove, in {@link FixedPoint}. The sink is shown each block's cheapest trip. */
    public long prove(List<Row> rows, BlockTerms terms, TripSink sink) {
        try {
            long[] multipliers = new long[rows.size()];
            long[] reduced = price.clone();
            long sum = 0;
            for (int number = 0; number < multipliers.length; number++) {
                Row row = rows.get(number);
                work.spend(10 + 2L * row.size());
                multipliers[number] = multiplier(row);
                charge(row, multipliers[number], reduced);
                sum = Math.subtractExact(sum, Math.multiplyExact(multipliers[number], row.limit()));
            }
            settleSplits(rows, reduced);
            return bestBlend(Math.addExact(sum, blocksPay(terms, multipliers, sink)), reduced);
        } catch (ArithmeticException overflow) {
            return unpriced;
        }
    }

    private long multiplier(Row row) {
        long largest = fixedPoint.ofPrice(relaxation.largestMultiplier(row));
        long least = row.kind() == Kind.AT_MOST ? 0 : -largest;
        return Math.max(least, Math.min(largest, fixedPoint.ofMultiplier(row.smoothed * row.scale())));
    }

    private static void charge(Row row, long multiplier, long[] reduced) {
        for (int term = 0; term < row.size(); term++) {
            if (row.subject(term) == Row.TRAINS) {
                int count = row.index(term);
                reduced[count] = Math.addExact(reduced[count], Math.multiplyExact(multiplier, row.coefficient(term)));
            }
        }
    }

    /** Moves each split's multiplier until its cheapest part costs nothing, so that small errors cancel in the whole. */
    private static void settleSplits(List<Row> rows, long[] reduced) {
        for (Row row : rows) {
            if (row.kind() == Kind.SPLIT) {
                long least = FixedPoint.CEILING;
                for (int term = 0; term < row.size(); term++) {
                    if (row.coefficient(term) > 0) {
                        least = Math.min(least, reduced[row.index(term)]);
                    }
                }
                charge(row, Math.negateExact(least), reduced);
            }
        }
    }

    private long blocksPay(BlockTerms terms, long[] multipliers, TripSink sink) {
        ReducedCosts costs = new ReducedCosts(relaxation, terms, multipliers);
        search.prepare(costs);
        long sum = 0;
        for (int block : blocks) {
            costs.select(block);
            // Stopping short of the true sum keeps the bound valid.
            sum = Math.min(Math.addExact(sum, search.cheapest(block, costs)), 1L << 61);
            sink.offer(block, search.trip());
        }
        return sum;
    }

    /**
     * A count with a negative price is taken at its most, which can be ruinous. Shrinking all multipliers by one part
     * in a power of two lifts such prices, and the blocks' side, being concave, loses no more than in proportion.
     */
    private long bestBlend(long blockSide, long[] reduced) {
        int[] negative = IntStream.range(0, reduced.length)
                .filter(count -> reduced[count] < 0)
                .toArray();
        long best = unpriced;
        for (int halvings = 1; halvings < Long.SIZE - 1; halvings += halvings < 24 ? 1 : 12) {
            work.spend(negative.length);
            long sum = blend(blockSide, unpriced, halvings);
            for (int i = 0; i < negative.length && sum > best; i++) {
                long saving = -Math.min(0, blend(reduced[negative[i]], price[negative[i]], halvings));
                int most = relaxation.most(negative[i]);
                sum = most > 0 && saving > sum / most ? 0 : sum - saving * most;
            }
            best = Math.max(best, sum);
        }
        return best;
    }

    /** Rounds down. */
    private static long blend(long from, long towards, int halvings) {
        return from + (Math.subtractExact(towards, from) >> halvings);
    }
}
