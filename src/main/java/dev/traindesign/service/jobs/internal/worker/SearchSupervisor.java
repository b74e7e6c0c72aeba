package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.bound.QuickBound;
import dev.traindesign.service.jobs.internal.node.JobMetrics;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.store.Checkpoint;
import dev.traindesign.service.jobs.internal.worker.RunStore.Report;
import dev.traindesign.service.jobs.internal.worker.RunStore.Verdict;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.internal.run.SolveRun;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A worker's watch over one search: it verifies and stores the plans found, and passes on the wish to stop. While the
 * database is away the search carries on, and its result waits here.
 */
final class SearchSupervisor {

    private static final Logger LOG = LoggerFactory.getLogger(SearchSupervisor.class);

    private static final long REPORT_NANOS = Duration.ofMillis(400).toNanos();
    private static final long CHECKPOINT_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long LONGEST_CHECKPOINT_NANOS = Duration.ofSeconds(10).toNanos();

    /** Large plans are stored more seldom, so that storing takes about a tenth of one core. */
    private static final int PAUSE_PER_CHECKPOINT_TIME = 10;

    private final Claim claim;
    private final RunStore store;
    private final OutageRetry retry;
    private final JobMetrics metrics;
    private final Supplier<Optional<BigDecimal>> provenBound;
    private final SearchInput input;
    private final JobBound bound = new JobBound();
    private final SolveRun run;
    private final SearchTask search;
    private final FutureTask<SearchTask.Result> result;

    private final long startedAt = System.nanoTime();

    private @Nullable Checkpoint unsaved;
    private long checkpointDue;
    private long movesCounted;

    SearchSupervisor(
            Claim claim,
            SearchInput input,
            ResourceAllocator.Share share,
            RunStore store,
            OutageRetry retry,
            JobMetrics metrics,
            Supplier<Optional<BigDecimal>> provenBound) {
        this.claim = claim;
        this.input = input;
        this.store = store;
        this.retry = retry;
        this.metrics = metrics;
        this.provenBound = provenBound;
        Thread worker = Thread.currentThread();
        run = new SolveRun(input.instance(), input.parameters(), input.replan(), bound);
        search = new SearchTask(
                run, Solvers.of(input.parameters().algorithm()), input, share, () -> LockSupport.unpark(worker));
        result = new FutureTask<>(search) {
            @Override
            protected void done() {
                LockSupport.unpark(worker);
            }
        };
        movesCounted = input.used().iterations();
        checkpointDue = System.nanoTime();
    }

    /** Safe to call from any thread. Unless the job was asked to stop, the run then hands it back. */
    void stopSearch() {
        search.stop();
    }

    /** Runs the search to its end. It has ended, and so has left its cores, when this returns or throws. */
    Verdict run() throws InterruptedException, ExecutionException {
        Thread thread = new Thread(result, "search-" + claim.jobId());
        thread.setDaemon(true);
        thread.start();
        try {
            bound.raise(QuickBound.of(input.instance()));
            if (input.parameters().targetGapPercent() != null) {
                // Its proof must not outlive the job's share of the heap.
                run.undeliverableCost();
            }
            boolean stopAsked = false;
            while (!result.isDone()) {
                Verdict verdict = report();
                if (!verdict.stillOurs()) {
                    return verdict;
                }
                if (verdict == Verdict.STOP) {
                    stopAsked = true;
                    stopSearch();
                }
                if (!result.isDone()) {
                    LockSupport.parkNanos(REPORT_NANOS);
                }
                if (Thread.currentThread().isInterrupted()) {
                    return abandon();
                }
            }
            return conclude(result.get(), stopAsked);
        } finally {
            stopSearch();
            if (!Thread.currentThread().isInterrupted()) {
                thread.join();
            }
            countMoves();
        }
    }

    private Verdict report() {
        long began = System.nanoTime();
        countMoves();
        SearchTask.Snapshot snapshot = search.takeSnapshot();
        if (snapshot != null) {
            unsaved = Checkpoint.of(run.evaluate(snapshot.plan()), snapshot.costOverTime(), search.used());
        } else if (began - checkpointDue >= 0) {
            search.requestSnapshot();
        }
        if (input.parameters().targetGapPercent() != null) {
            retry.tryOnce(provenBound).flatMap(proven -> proven).ifPresent(bound::raise);
        }
        Optional<Verdict> verdict =
                retry.tryOnce(() -> store.report(claim, new Report(search.used(), search.threads(), unsaved)));
        if (verdict.isPresent()) {
            unsaved = null;
        }
        if (snapshot != null) {
            // A young run improves fast, and its first checkpoint is slow only because the JVM is cold.
            long pause = Math.min(PAUSE_PER_CHECKPOINT_TIME * (System.nanoTime() - began), (began - startedAt) / 2);
            checkpointDue = began + Math.min(LONGEST_CHECKPOINT_NANOS, Math.max(CHECKPOINT_NANOS, pause));
        }
        return verdict.orElse(Verdict.GO_ON);
    }

    /** The plan is evaluated here and not on the search's thread, so that a shutdown cannot abandon it half way. */
    private Verdict conclude(SearchTask.Result found, boolean stopAsked) throws InterruptedException {
        SolveRun.Ended ended = found.ended();
        Report report = new Report(
                search.used(),
                search.threads(),
                Checkpoint.of(run.evaluate(ended), found.costOverTime(), search.used()));
        if (ended.stopReason() == StopReason.STOP_REQUESTED && !stopAsked) {
            LOG.info("Handing the job back");
            return retry.untilAnswered(() -> store.handBack(claim, report));
        }
        return retry.untilAnswered(() -> store.finish(claim, report, ended.stopReason()));
    }

    /** The node shuts down and can wait no longer for the search, so the last checkpoint must do. */
    private Verdict abandon() {
        boolean interrupted = Thread.interrupted();
        try {
            return retry.tryOnce(() -> store.handBack(claim, new Report(search.used(), search.threads(), unsaved)))
                    .orElse(Verdict.SUPERSEDED);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void countMoves() {
        long moves = search.used().iterations();
        metrics.moved(Math.max(0, moves - movesCounted));
        movesCounted = Math.max(moves, movesCounted);
    }
}
