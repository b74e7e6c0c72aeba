package dev.traindesign.bound.internal.lp;

import java.util.function.BooleanSupplier;

/** Counts the work done, in steps of a few nanoseconds, and asks about once a millisecond whether to stop. */
public final class WorkMeter {
    /** Unwinds the work in hand, which is then of no further use. */
    public static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stopped() {
            super(null, null, false, false);
        }
    }

    private static final long STEPS_BETWEEN_ASKING = 300_000;

    private final BooleanSupplier stopRequested;
    private final long maxSteps;
    private long steps;
    private long nextAsking;

    public WorkMeter(BooleanSupplier stopRequested, long maxSteps) {
        this.stopRequested = stopRequested;
        this.maxSteps = maxSteps;
    }

    public long steps() {
        return steps;
    }

    public void spend(long more) {
        steps += more;
        if (steps >= nextAsking) {
            nextAsking = Math.min(maxSteps, steps + STEPS_BETWEEN_ASKING);
            if (steps >= maxSteps || stopRequested.getAsBoolean()) {
                throw new Stopped();
            }
        }
    }
}
