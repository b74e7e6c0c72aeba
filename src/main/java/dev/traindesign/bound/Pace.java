package dev.traindesign.bound;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/** Rests a tightening thread while searches need the cores, and keeps count of the time it has worked. */
public final class Pace {
    private static final long SECOND = 1_000_000_000;
    /** A search's first second gains the most, and one-second searches have no other. */
    private static final long HEAD_START = SECOND;
    /** Most of a bound comes in its first seconds, so they are hurried. */
    private static final long OPENING = 3 * SECOND;

    private static final double SHARE_OF_CORES = 0.05;
    private static final long STINT = SECOND / 100;
    /** So few blocks leave a search with time to spare. */
    private static final int FEW_BLOCKS = 30;

    private final BooleanSupplier coresAreBusy;
    private final double share;
    private final LongSupplier clock;
    private final LongConsumer sleep;
    private final long began;
    private final long headStart;
    private long rested;
    private long stintBegan;

    /** While the cores are busy, nothing is done in the first second, unless the instance is tiny. */
    public Pace(BooleanSupplier coresAreBusy, int cores, int blocks) {
        this(coresAreBusy, cores, blocks, System::nanoTime, LockSupport::parkNanos);
    }

    Pace(BooleanSupplier coresAreBusy, int cores, int blocks, LongSupplier clock, LongConsumer sleep) {
        this.coresAreBusy = coresAreBusy;
        this.clock = clock;
        this.sleep = sleep;
        share = SHARE_OF_CORES * cores;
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
        double allowed = Math.min(1, worked().toNanos() < OPENING ? 3 * share : share);
        long due = Math.max(headStartLeft, (long) ((double) stint * (1 / allowed - 1)));
        while (clock.getAsLong() - from < due && coresAreBusy.getAsBoolean() && !stopRequested.getAsBoolean()) {
            sleep.accept(Math.min(2 * STINT, due - (clock.getAsLong() - from)));
        }
        stintBegan = clock.getAsLong();
        rested += stintBegan - from;
    }

    public Duration worked() {
        return Duration.ofNanos(clock.getAsLong() - began - rested);
    }
}
