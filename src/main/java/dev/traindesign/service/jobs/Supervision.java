package dev.traindesign.service.jobs;

import dev.traindesign.service.jobs.RunStore.Report;
import dev.traindesign.service.jobs.RunStore.Verdict;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.replanning.Replan;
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
final class Supervision {

    private static final Logger LOG = LoggerFactory.getLogger(Supervision.class);

    private static final long REPORT_NANOS = Duration.ofMillis(400).toNanos();
    private static final long CHECKPOINT_NANOS = Duration.ofSeconds(1).toNanos();
    private static final long LONGEST_CHECKPOINT_NANOS = Duration.ofSeconds(10).toNanos();

    /** Large plans are stored more seldom, so that storing takes about a tenth of one core. */
    private static final int PAUSE_PER_CHECKPOINT_TIME = 10;

    private final Claim claim;
    private final RunStore store;
    private final Persistence persistence;
    private final JobMetrics metrics;
    private final Supplier<Optional<BigDecimal>> provenBound;
    private final Assignment assignment;
    private final Search search;
    private final FutureTask<Search.Result> result;

    private final long startedAt = System.nanoTime();

    private @Nullable Checkpoint unsaved;
    private long checkpointDue;
    private long movesCounted;

    Supervision(
            Claim claim,
            Assignment assignment,
            Capacity.Share share,
            RunStore store,
            Persistence persistence,
            JobMetrics metrics,
            Supplier<Optional<BigDecimal>> provenBound) {
        this.claim = claim;
        this.assignment = assignment;
        this.store = store;
        this.persistence = persistence;
        this.metrics = metrics;
        this.provenBound = provenBound;
        Thread worker = Thread.currentThread();
        search = new Search(
                Solvers.of(assignment.parameters().algorithm()), assignment, share, () -> LockSupport.unpark(worker));
        result = new FutureTask<>(search) {
            @Override
            protected void done() {
                LockSupport.unpark(worker);
            }
        };
        movesCounted = assignment.spent().iterations();
        checkpointDue = System.nanoTime();
    }

    /** Safe to call from any thread. Unless the job was asked to stop, the run then hands it back. */
    void stopSearch() {
        search.stop(StopReason.STOP_REQUESTED);
    }

    /** Runs the search to its end. It has ended, and so has left its cores, when this returns or throws. */
    Verdict run(Replan replan) throws InterruptedException, ExecutionException {
        Thread thread = new Thread(result, "search-" + claim.jobId());
        thread.setDaemon(true);
        thread.start();
        try {
            Checkpoints checkpoints = new Checkpoints(assignment.instance(), replan, assignment.parameters());
            boolean stopAsked = false;
            while (!result.isDone()) {
                Verdict verdict = report(checkpoints);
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
            return conclude(result.get(), checkpoints, stopAsked);
        } finally {
            stopSearch();
            if (!Thread.currentThread().isInterrupted()) {
                thread.join();
            }
            countMoves();
        }
    }

    private Verdict report(Checkpoints checkpoints) {
        long began = System.nanoTime();
        countMoves();
        Search.Snapshot snapshot = search.takeSnapshot();
        if (snapshot != null) {
            unsaved = checkpoints.of(snapshot, search.spent());
        } else if (began - checkpointDue >= 0) {
            search.requestSnapshot();
        }
        Double gap = assignment.parameters().targetGapPercent();
        if (gap != null) {
            persistence.once(provenBound).flatMap(bound -> bound).ifPresent(checkpoints::tighten);
            search.stopAtCost(checkpoints.costWithin(gap));
        }
        Optional<Verdict> verdict =
                persistence.once(() -> store.report(claim, new Report(search.spent(), search.threads(), unsaved)));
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

    private Verdict conclude(Search.Result ended, Checkpoints checkpoints, boolean stopAsked)
            throws InterruptedException {
        Report report = new Report(search.spent(), search.threads(), checkpoints.of(ended.best(), search.spent()));
        if (ended.stopReason() == StopReason.STOP_REQUESTED && !stopAsked) {
            LOG.info("Handing the job back");
            return persistence.insist(() -> store.handBack(claim, report));
        }
        return persistence.insist(() -> store.finish(claim, report, ended.stopReason()));
    }

    /** The node shuts down and can wait no longer for the search, so the last checkpoint must do. */
    private Verdict abandon() {
        boolean interrupted = Thread.interrupted();
        try {
            return persistence
                    .once(() -> store.handBack(claim, new Report(search.spent(), search.threads(), unsaved)))
                    .orElse(Verdict.SUPERSEDED);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private void countMoves() {
        long moves = search.spent().iterations();
        metrics.moved(Math.max(0, moves - movesCounted));
        movesCounted = Math.max(moves, movesCounted);
    }
}
