package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.solver.Parameters;
import java.time.Duration;

/**
 * How much of its budget a job has used, over all its runs.
 *
 * @param progress from 0 to 1
 */
public record BudgetUsed(double progress, double seconds, long iterations) {
    public static final BudgetUsed NOTHING = new BudgetUsed(0, 0, 0);

    /** Adds what a later search has used. Its progress already counts the earlier share. */
    public BudgetUsed plus(double laterProgress, Duration elapsed, long laterIterations) {
        return new BudgetUsed(
                Math.max(progress, laterProgress),
                seconds + (double) elapsed.toNanos() / 1e9,
                iterations + laterIterations);
    }

    double roundedSeconds() {
        return Math.rint(seconds * 1000) / 1000;
    }

    /** The parameters with only the budget that is left. */
    public Parameters remainderOf(Parameters whole, int threads) {
        Double timeLimit = whole.timeLimitSeconds();
        Long maxIterations = whole.maxIterations();
        return whole.withBudget(
                timeLimit == null ? null : Double.valueOf(Math.max(0, timeLimit - seconds)),
                maxIterations == null ? null : Long.valueOf(Math.max(0, maxIterations - iterations)),
                threads);
    }
}
