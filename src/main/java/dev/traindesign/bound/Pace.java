package dev.traindesign.bound;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Shares busy cores between a tightening thread and searches, by resting the thread, and keeps count of the time it has
 * worked. Both gain about as much from each doubling of their time, so time is best split in proportion to those gains.
 */
public final class Pace {
    private static final long SECOND = 1_000_000_000;
    /** A search's first second gains the most, and one-second searches have no other. */
    private static final long HEAD_START = SECOND;
    /**
     * The part of its cost that a search which still finds better plans saves in twice the time. It is assumed, since
     * what an annealing has lately gained shows its temperature, and not what its time is worth.
     */
    private static final double SEARCH_GAIN = 0.015;

    private static final double LEAST_SHARE = 0.03;
    private static final double MOST_SHARE = 0.2;
    private static final long STINT = SECOND / 100;
    /** So few blocks leave a search with time to spare. */
    private static final int FEW_BLOCKS = 30;

    private final BooleanSupplier coresAreBusy;
    private final int cores;
    private final LongSupplier clock;
    private final LongConsumer sleep;
    private final long began;
    private final long headStart;
    /** The bounds since half the work was done, and the last before that, by the nanoseconds worked. */
    private final NavigableMap<Long, Double> bounds = new TreeMap<>();

    private long rested;
    private long stintBegan;
    private boolean rose;

    /** While the cores are busy, nothing is done in the first second, unless the instance is tiny. */
    public Pace(BooleanSupplier coresAreBusy, int cores, int blocks) {
        this(coresAreBusy, cores, blocks, System::nanoTime, LockSupport::parkNanos);
    }

    Pace(BooleanSupplier coresAreBusy, int cores, int blocks, LongSupplier clock, LongConsumer sleep) {
        this.coresAreBusy = coresAreBusy;
        this.clock = clock;
        this.sleep = sleep;
        this.cores = cores;
        began = clock.getAsLong();
        stintBegan = began;
        headStart = blocks > FEW_BLOCKS ? HEAD_START : 0;
    }

    /** Call between short pieces of work. The rest ends early if the cores fall free or the caller wants to stop. */
    public void rest(BooleanSupplier stopRequested) {
        long from = clock.getAsLong();
        long stint = from - stintBegan;
        long headStartLeft = headStart - (from - began);
        if (stint < STINT && headStartLeft <= 0) {
            return;
        }
        double allowed = Math.min(1, cores * share());
        long due = Math.max(headStartLeft, (long) ((double) stint * (1 / allowed - 1)));
        while (clock.getAsLong() - from < due && coresAreBusy.getAsBoolean() && !stopRequested.getAsBoolean()) {
            sleep.accept(Math.min(2 * STINT, due - (clock.getAsLong() - from)));
        }
        stintBegan = clock.getAsLong();
        rested += stintBegan - from;
    }

    /** Call with each bound, the quick one too. The faster they rise, the shorter the rests. */
    public void proved(LowerBound bound) {
        long now = worked().toNanos();
        bounds.put(now, bound.value().doubleValue());
        rose |= bound.method() != LowerBound.Method.SHORTEST_PATHS;
        bounds.headMap(halfway(now).getKey()).clear();
    }

    private Map.Entry<Long, Double> halfway(long now) {
        return Objects.requireNonNullElse(bounds.floorEntry(now / 2), bounds.firstEntry());
    }

    /** Of all cores. */
    private double share() {
        if (!rose) {
            return MOST_SHARE;
        }
        double gain =
                1 - halfway(worked().toNanos()).getValue() / bounds.lastEntry().getValue();
        return Math.max(LEAST_SHARE, Math.min(MOST_SHARE, gain / (gain + SEARCH_GAIN)));
    }

    public Duration worked() {
        return Duration.ofNanos(clock.getAsLong() - began - rested);
    }
}
