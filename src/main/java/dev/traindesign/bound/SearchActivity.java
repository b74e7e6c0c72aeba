package dev.traindesign.bound;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Tells a bound whether the search beside it still finds better plans. Safe to share between threads. */
public final class SearchActivity {
    /** A search has stalled once it has run this many times as long as it took to find its best plan. */
    private static final double PATIENCE = 4;

    private static final double LEAST_SECONDS = 5;

    private @Nullable BigDecimal best;
    private double foundAt;
    private volatile boolean stalled;

    public synchronized void report(double seconds, BigDecimal bestCost) {
        if (best == null || bestCost.compareTo(best) < 0) {
            best = bestCost;
            foundAt = seconds;
        }
        stalled = seconds > Math.max(LEAST_SECONDS, PATIENCE * foundAt);
    }

    public boolean hasStalled() {
        return stalled;
    }
}
