package dev.traindesign.solver.annealing.internal.anneal;

import dev.traindesign.solver.Budget;
import java.util.concurrent.atomic.AtomicLong;

/** One thread's share of the budget. It counts the thread's moves; other threads may read the count. */
public final class ThreadBudget {
    /** The share of a time limit that may pass before it hurries a search that counts iterations. */
    private static final double GRACE = 0.1;

    private final Budget whole;
    private final long quota;
    private final AtomicLong moves = new AtomicLong();

    /** The quota is {@link Long#MAX_VALUE} if only time counts. */
    public ThreadBudget(Budget whole, long quota) {
        this.whole = whole;
        this.quota = quota;
    }

    /** Counts a move, unless the budget has ended. */
    public boolean next() {
        if (isOver()) {
            return false;
        }
        moves.setRelease(moves.getPlain() + 1);
        return true;
    }

    public boolean isOver() {
        return moves() >= quota || isCutShort();
    }

    /** Whether the time is up or a stop was asked for. */
    public boolean isCutShort() {
        return whole.isCutShort();
    }

    /** Whether the result must not depend on the clock, or on which thread runs faster. */
    public boolean isRepeatable() {
        return quota != Long.MAX_VALUE;
    }

    public long moves() {
        return moves.getAcquire();
    }

    /** From 0 to 1. */
    public double spent() {
        double time = whole.spent(0);
        return isRepeatable() ? Math.max(moves() / (double) Math.max(1, quota), (time - GRACE) / (1 - GRACE)) : time;
    }
}
