package dev.traindesign.cli.internal.commands;

import dev.traindesign.bound.BackgroundBound;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches a search for the command line: shows its progress, and ends it on Ctrl-C or at the target gap. */
final class SolveMonitor implements Monitor {
    private final StopSignal interrupt;
    private final BackgroundBound bound;
    private final CompletableFuture<BigDecimal> undeliverableCost;
    private final @Nullable Double targetGapPercent;
    private final @Nullable ProgressDisplay display;
    private volatile boolean targetReached;

    /** The lower bound is asked for at each report, so it may tighten meanwhile. */
    SolveMonitor(
            StopSignal interrupt,
            BackgroundBound bound,
            Supplier<BigDecimal> undeliverableCost,
            @Nullable Double targetGapPercent,
            @Nullable ProgressDisplay display) {
        this.interrupt = interrupt;
        this.bound = bound;
        // It can take a while on a large network, and the search must not wait for it.
        this.undeliverableCost = targetGapPercent == null && display == null
                ? new CompletableFuture<>()
                : CompletableFuture.supplyAsync(undeliverableCost);
        this.targetGapPercent = targetGapPercent;
        this.display = display;
    }

    @Override
    public boolean stopRequested() {
        return targetReached || interrupt.requested();
    }

    @Override
    public void report(Progress progress, Supplier<Plan> bestPlan) {
        bound.search()
                .report(progress.elapsed().toMillis() / 1e3, progress.bestCost().add(progress.changeCost()));
        BigDecimal gap = undeliverableCost.isDone()
                ? Solution.avoidableGapPercent(progress.bestCost(), bound.value(), undeliverableCost.join())
                : null;
        if (gap != null && targetGapPercent != null && gap.doubleValue() <= targetGapPercent) {
            targetReached = true;
        }
        if (display != null) {
            display.show(progress, gap);
        }
    }

    /** Call once the search has ended. Returns why it did. */
    StopReason finish(SearchResult result) {
        if (display != null) {
            display.clear();
        }
        return targetReached && result.stopReason() == StopReason.STOP_REQUESTED
                ? StopReason.TARGET_GAP
                : result.stopReason();
    }
}
