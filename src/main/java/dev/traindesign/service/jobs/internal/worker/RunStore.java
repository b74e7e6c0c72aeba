package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.node.JobMetrics;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.service.jobs.internal.store.Checkpoint;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import dev.traindesign.service.jobs.internal.store.Run;
import dev.traindesign.service.jobs.internal.store.RunOutcome;
import dev.traindesign.service.jobs.internal.store.RunRepository;
import dev.traindesign.solver.StopReason;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Everything that workers write. Each write locks the job and checks the worker's claim first, so a worker that was
 * given up for dead changes nothing. Each may be repeated, as it is when a commit's answer is lost.
 */
@Service
@Transactional
public class RunStore {

    private static final Logger LOG = LoggerFactory.getLogger(RunStore.class);

    /** A run that lasted this long shows that the job is not what ends its runs. */
    private static final Duration HEALTHY_RUN = Duration.ofMinutes(10);

    /** What the database says to a worker. */
    public enum Verdict {
        GO_ON,
        STOP,
        /** The job waits for another run. */
        REQUEUED,
        /** The job has ended or was deleted. */
        OVER,
        /** The job is no longer this worker's. */
        SUPERSEDED;

        boolean stillOurs() {
            return this == GO_ON || this == STOP;
        }
    }

    /** What a run has to tell. The checkpoint is null if there is no better plan than the last. */
    public record Report(
            BudgetUsed used, int threads, @Nullable Checkpoint checkpoint) {}

    private final JobRepository jobs;
    private final RunRepository runs;
    private final EntityManager entities;
    private final JobMetrics metrics;
    private final Clock clock;
    private final int maxFailedRuns;
    private final String worker;

    RunStore(
            JobRepository jobs,
            RunRepository runs,
            EntityManager entities,
            JobMetrics metrics,
            Clock clock,
            JobSettings settings) {
        this.clock = clock;
        this.jobs = jobs;
        this.runs = runs;
        this.entities = entities;
        this.metrics = metrics;
        maxFailedRuns = settings.maxFailedRuns();
        worker = settings.workerName();
    }

    public Verdict begin(Claim claim, int threads) {
        Job job = lock(claim);
        if (job == null || job.status().ended()) {
            return Verdict.OVER;
        }
        if (job.claim() >= claim.version()) {
            return job.isRunningUnder(claim.version()) ? verdict(job) : Verdict.SUPERSEDED;
        }
        if (job.status() == JobStatus.RUNNING) {
            endLost(job);
            if (job.status().ended()) {
                return Verdict.OVER;
            }
        }
        Instant now = clock.instant();
        if (job.runs() == 0) {
            metrics.waited(Duration.between(job.createdAt(), now));
        }
        job.beginRun(claim.version(), now);
        job.advance(job.used(), threads);
        entities.persist(new Run(job, worker, threads, now));
        LOG.info("Run {} begins, with {} thread(s)", job.runs(), threads);
        return verdict(job);
    }

    public Verdict report(Claim claim, Report report) {
        return whileOurs(claim, job -> store(job, report));
    }

    public Verdict finish(Claim claim, Report report, StopReason reason) {
        return whileOurs(claim, job -> {
            store(job, report);
            endRun(job, RunOutcome.SUCCEEDED, null);
            job.succeed(reason, clock.instant());
        });
    }

    public Verdict handBack(Claim claim, Report report) {
        return whileOurs(claim, job -> {
            store(job, report);
            endRun(job, RunOutcome.HANDED_BACK, null);
            job.requeue(clock.instant());
        });
    }

    public Verdict fail(Claim claim, String cause) {
        return whileOurs(claim, job -> endBadly(job, RunOutcome.FAILED, cause));
    }

    /** Ends the run of a worker whose heartbeats have ceased. */
    public Verdict lose(Claim claim) {
        return whileOurs(claim, this::endLost);
    }

    private Verdict whileOurs(Claim claim, Consumer<Job> change) {
        Job job = lock(claim);
        if (job == null) {
            return Verdict.OVER;
        }
        if (!job.isRunningUnder(claim.version())) {
            return Verdict.SUPERSEDED;
        }
        change.accept(job);
        return verdict(job);
    }

    private @Nullable Job lock(Claim claim) {
        jobs.limitIdleTime();
        return jobs.findLockedById(claim.jobId()).orElse(null);
    }

    private static Verdict verdict(Job job) {
        return switch (job.status()) {
            case RUNNING -> job.stopRequested() ? Verdict.STOP : Verdict.GO_ON;
            case QUEUED -> Verdict.REQUEUED;
            case SUCCEEDED, FAILED, CANCELLED -> Verdict.OVER;
        };
    }

    private void store(Job job, Report report) {
        job.advance(report.used(), report.threads());
        Run run = latestRun(job);
        run.used(report.threads());
        Checkpoint checkpoint = report.checkpoint();
        if (checkpoint != null && job.accept(checkpoint)) {
            run.trace(checkpoint.costOverTime());
            jobs.saveSolution(job.id(), checkpoint.solution());
        }
    }

    private void endLost(Job job) {
        endBadly(
                job,
                RunOutcome.LOST,
                "The node " + latestRun(job).worker()
                        + " stopped sending heartbeats: it was killed, ran out of memory or lost the database.");
    }

    private void endBadly(Job job, RunOutcome outcome, String cause) {
        if (endRun(job, outcome, cause).compareTo(HEALTHY_RUN) > 0) {
            job.forgetFailedRuns();
        }
        job.countFailedRun();
        if (job.failedRuns() >= maxFailedRuns) {
            job.fail("Given up after " + job.failedRuns() + " failed run(s). The last: " + cause, clock.instant());
        } else {
            job.requeue(clock.instant());
        }
    }

    private Duration endRun(Job job, RunOutcome outcome, @Nullable String cause) {
        Run run = latestRun(job);
        Instant now = clock.instant();
        run.end(outcome, cause, now);
        Duration lasted = Duration.between(run.startedAt(), now);
        metrics.ran(outcome, lasted);
        LOG.info("Run {} ends {} after {} ms", job.runs(), outcome, lasted.toMillis());
        return lasted;
    }

    private Run latestRun(Job job) {
        return runs.findById(new Run.Key(job.id(), job.runs())).orElseThrow();
    }
}
