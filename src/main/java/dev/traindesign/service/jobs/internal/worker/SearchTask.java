package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.service.jobs.internal.store.CostPoint;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.internal.run.SolveRun;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One run's search, on a thread of its own. It never touches the database, so an outage cannot hold it up: the run's
 * worker asks it for plans and progress. When the job's share of the cores changes, it goes on from its best plan with
 * the new number of threads.
 */
final class SearchTask implements Callable<SearchTask.Result>, Monitor {
    /** Setting up again takes time, so more threads are taken only once they have been idle, and are worth it. */
    private static final double SECONDS_BEFORE_GROWING = 2;

    private static final double SECONDS_LEFT_TO_GROW = 5;

    /** A best plan, not yet verified, and the costs that led to it. */
    record Snapshot(Plan plan, List<CostPoint> costOverTime) {}

    record Result(SolveRun.Ended ended, List<CostPoint> costOverTime) {}

    private final SolveRun run;
    private final Solver solver;
    private final Instance instance;
    private final Parameters parameters;
    private final ResourceAllocator.Share share;
    private final boolean flexible;
    private final Runnable onSnapshot;
    private final CostHistory history = new CostHistory();
    private final AtomicReference<@Nullable Snapshot> snapshot = new AtomicReference<>();

    private volatile BudgetUsed used;
    private volatile int threads;
    private volatile boolean snapshotWanted = true;
    private volatile boolean growing;
    private volatile boolean stopped;

    // Only the search's own thread uses these.
    private Start start;
    private BudgetUsed usedBefore;
    private @Nullable BigDecimal best;
    private boolean improved;
    private double lastAtFullShare;

    SearchTask(SolveRun run, Solver solver, SearchInput input, ResourceAllocator.Share share, Runnable onSnapshot) {
        this.run = run;
        this.solver = solver;
        this.share = share;
        this.onSnapshot = onSnapshot;
        instance = input.instance();
        parameters = input.parameters();
        flexible = input.flexible();
        start = input.start();
        used = input.used();
        usedBefore = used;
        threads = flexible ? share.due() : parameters.threads();
    }

    @Override
    public Result call() throws InterruptedException {
        return new Result(run.search(this::searchInStints, this), history.points());
    }

    private SearchResult searchInStints(Monitor whole) throws InterruptedException {
        Monitor stint = new Monitor() {
            @Override
            public boolean stopRequested() {
                return whole.stopRequested() || growing || (flexible && share.due() < threads);
            }

            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                whole.report(progress, bestPlan);
            }
        };
        while (true) {
            int taken = share.take();
            threads = flexible ? taken : parameters.threads();
            growing = false;
            lastAtFullShare = used.seconds();
            SearchResult result = solver.solve(instance, usedBefore.remainderOf(parameters, threads), start, stint);
            usedBefore = usedBefore.plus(used.progress(), result.elapsed(), result.iterations());
            used = usedBefore;
            if (result.stopReason() != StopReason.STOP_REQUESTED || whole.stopRequested()) {
                return result;
            }
            start = start.withProgress(used.progress(), result.plan());
        }
    }

    @Override
    public boolean stopRequested() {
        return stopped;
    }

    @Override
    public void report(Progress progress, Supplier<Plan> bestPlan) {
        BudgetUsed now = usedBefore.plus(
                Math.max(used.progress(), progress.fraction()), progress.elapsed(), progress.iterations());
        used = now;
        BigDecimal sum = progress.bestCost().add(progress.changeCost());
        share.activity().report(now.seconds(), sum);
        if (best == null || sum.compareTo(best) < 0) {
            best = sum;
            improved = true;
            history.add(CostPoint.at(now, progress.bestCost(), progress.changeCost()));
        }
        if (improved && snapshotWanted) {
            improved = false;
            snapshotWanted = false;
            snapshot.set(new Snapshot(bestPlan.get(), history.points()));
            onSnapshot.run();
        }
        considerGrowing(now.seconds());
    }

    private void considerGrowing(double seconds) {
        Double limit = parameters.timeLimitSeconds();
        if (!flexible || limit == null || share.due() <= threads) {
            lastAtFullShare = seconds;
        } else if (seconds - lastAtFullShare >= SECONDS_BEFORE_GROWING && limit - seconds >= SECONDS_LEFT_TO_GROW) {
            growing = true;
        }
    }

    void stop() {
        stopped = true;
    }

    /** Asks for a snapshot, which is made as soon as there is a better plan than in the last. */
    void requestSnapshot() {
        snapshotWanted = true;
    }

    @Nullable
    Snapshot takeSnapshot() {
        return snapshot.getAndSet(null);
    }

    BudgetUsed used() {
        return used;
    }

    int threads() {
        return threads;
    }
}
