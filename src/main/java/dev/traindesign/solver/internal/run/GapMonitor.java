package dev.traindesign.solver.internal.run;

import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stands between a search and its caller: adds the gap to each report, and ends the search at the target gap. */
final class GapMonitor implements Monitor {
    private final Monitor caller;
    private final BoundSource bound;
    private final CompletableFuture<BigDecimal> undeliverableCost;
    private final @Nullable Double targetGapPercent;
    private volatile boolean targetReached;

    /** There is no gap until the undeliverable cost is known. */
    GapMonitor(
            Monitor caller,
            BoundSource bound,
            CompletableFuture<BigDecimal> undeliverableCost,
            @Nullable Double targetGapPercent) {
        this.caller = caller;
        this.bound = bound;
        this.undeliverableCost = undeliverableCost;
        this.targetGapPercent = targetGapPercent;
    }

    @Override
    public boolean stopRequested() {
        return targetReached || caller.stopRequested();
    }

    @Override
    public void report(Progress progress, Supplier<Plan> bestPlan) {
        bound.searchReported(progress, bestPlan);
        BigDecimal gap = undeliverableCost.isDone()
                ? Solution.avoidableGapPercent(progress.bestCost(), bound.value(), undeliverableCost.join())
                : null;
        // The first reason to stop stands.
        if (gap != null && targetGapPercent != null && gap.doubleValue() <= targetGapPercent && !stopRequested()) {
            targetReached = true;
        }
        caller.report(progress.withGap(gap), bestPlan);
    }

    /** The search knows only that it was asked to stop. */
    StopReason explain(StopReason reason) {
        return targetReached && reason == StopReason.STOP_REQUESTED ? StopReason.TARGET_GAP : reason;
    }
}
