package dev.traindesign.service.jobs.internal.worker;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.Execution;
import com.github.kagkarlsson.scheduler.task.ExecutionComplete;
import com.github.kagkarlsson.scheduler.task.ExecutionOperations;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.service.jobs.internal.queue.JobQueue;
import dev.traindesign.service.jobs.internal.queue.Jobs;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.MDC;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/** This node's pool of workers: db-scheduler, told when to take jobs, and what to do with those of a dead node. */
@Component
class WorkerPool implements SmartLifecycle {

    private static final Logger LOG = LoggerFactory.getLogger(WorkerPool.class);

    private static final Duration POLLING = Duration.ofMillis(500);
    private static final int MISSED_HEARTBEATS = 4;
    private static final Duration SHUTDOWN_PATIENCE = Duration.ofSeconds(8);
    private static final Duration RETRY_DELAY = Duration.ofSeconds(1);

    /** The connection pool pauses up to this long between tries, so nodes come back from an outage this far apart. */
    private static final Duration LONGEST_RECONNECT = Duration.ofSeconds(5);

    private final DataSource dataSource;
    private final JobSettings settings;
    private final JobQueue queue;
    private final JobRunner runner;
    private final RunStore store;
    private final ResourceAllocator allocator;
    private final OutageDetector outages;

    private @Nullable Scheduler scheduler;
    private @Nullable ScheduledExecutorService timer;
    private volatile long restUntil = System.nanoTime();
    private volatile boolean settled;
    private volatile boolean room = true;

    WorkerPool(
            DataSource dataSource,
            JobSettings settings,
            JobQueue queue,
            JobRunner runner,
            RunStore store,
            ResourceAllocator allocator) {
        this.dataSource = dataSource;
        this.settings = settings;
        this.queue = queue;
        this.runner = runner;
        this.store = store;
        this.allocator = allocator;
        outages = new OutageDetector(
                System::nanoTime, settings.heartbeat(), silenceBeforeDead().plus(LONGEST_RECONNECT));
    }

    private Duration silenceBeforeDead() {
        return settings.heartbeat().multipliedBy(MISSED_HEARTBEATS);
    }

    @Override
    public void start() {
        if (settings.workerCount() == 0) {
            LOG.info("This node runs no jobs: TRAINDESIGN_WORKERS is 0");
            return;
        }
        Scheduler started = Scheduler.create(
                        dataSource,
                        Tasks.custom(JobQueue.TASK, Void.class)
                                .onDeadExecution(this::takeBack)
                                .onFailure((ended, operations) -> operations.reschedule(
                                        ended, Instant.now().plus(RETRY_DELAY)))
                                .execute((task, context) -> work(context.getExecution())))
                .schedulerName(new SchedulerName.Fixed(settings.workerName()))
                .threads(settings.workerCount())
                .enablePriority()
                // Claims no more jobs than there are idle workers, and the next as soon as one is idle.
                .pollUsingLockAndFetch(0.99, 1.0)
                // The default claims with one "update … where in (select … limit n)". Some of PostgreSQL's plans run
                // that subquery again for each row, and so claim every waiting job. This selects first, then updates.
                .jdbcCustomization(new PostgreSqlJdbcCustomization(true, false))
                .pollingInterval(POLLING)
                .heartbeatInterval(settings.heartbeat())
                .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                .shutdownMaxWait(SHUTDOWN_PATIENCE)
                .build();
        ScheduledExecutorService tasks = BackgroundTasks.timer("workers", 2);
        synchronized (this) {
            scheduler = started;
            timer = tasks;
        }
        runner.open();
        pauseOrResume();
        started.start();
        queue.onArrival(started::triggerCheckForDueExecutions);
        allocator.onRoom(now -> {
            room = now;
            pauseOrResume();
        });
        Instant startedAt = Instant.now();
        BackgroundTasks.repeat(tasks, POLLING.dividedBy(2), this::pauseOrResume);
        BackgroundTasks.repeat(tasks, settings.heartbeat().dividedBy(4), () -> lookForSilence(startedAt));
        LOG.info(
                "This node runs up to {} job(s) on {} core(s), in {} MB of heap",
                settings.workerCount(),
                allocator.cores(),
                allocator.heapBytes() >> 20);
    }

    /**
     * A node that has just started takes no job while a heartbeat is overdue. It may be its own former self that is
     * silent, whose jobs must not find every worker taken by the ones behind them.
     */
    private void lookForSilence(Instant startedAt) {
        Instant now = Instant.now();
        boolean overdue = queue.anySilentSince(
                now.minus(settings.heartbeat().multipliedBy(3).dividedBy(2)));
        outages.contact();
        if (!settled
                && (!overdue || now.isAfter(startedAt.plus(silenceBeforeDead().multipliedBy(2))))) {
            settled = true;
            pauseOrResume();
        }
    }

    private synchronized void pauseOrResume() {
        if (scheduler == null) {
            return;
        }
        boolean open = settled && room && outages.inContact() && System.nanoTime() - restUntil >= 0;
        boolean paused = scheduler.getSchedulerState().isPaused();
        if (open && paused) {
            scheduler.resume();
            scheduler.triggerCheckForDueExecutions();
        } else if (!open && !paused) {
            scheduler.pause();
        }
    }

    private CompletionHandler<Void> work(Execution execution) {
        Claim claim = claimOf(execution);
        try (MDC.MDCCloseable ignored = logAs(claim)) {
            return switch (runner.run(claim, this::rest)) {
                case OVER -> (ended, operations) -> operations.remove();
                case REQUEUED -> WorkerPool::keepPlaceInLine;
                // The row is another worker's by now, or will be taken back for its silence.
                case SUPERSEDED, GO_ON, STOP -> (ended, operations) -> {};
            };
        }
    }

    /** Leaves a job that did not fit here, or failed here, in the line for long enough that another node sees it. */
    private void rest() {
        restUntil = System.nanoTime() + POLLING.multipliedBy(3).dividedBy(2).toNanos();
        pauseOrResume();
    }

    private void takeBack(ExecutionComplete dead, ExecutionOperations<Void> operations) {
        if (!outages.staleMeansDead()) {
            return;
        }
        Claim claim = claimOf(dead.getExecution());
        try (MDC.MDCCloseable ignored = logAs(claim)) {
            store.lose(claim);
            keepPlaceInLine(dead, operations);
        }
    }

    private static void keepPlaceInLine(ExecutionComplete ended, ExecutionOperations<Void> operations) {
        operations.reschedule(ended, ended.getExecution().executionTime);
    }

    private static Claim claimOf(Execution execution) {
        return new Claim(UUID.fromString(execution.getId()), execution.version);
    }

    private static MDC.MDCCloseable logAs(Claim claim) {
        return MDC.putCloseable(Jobs.LOG_KEY, claim.jobId().toString());
    }

    @Override
    public void stop() {
        Scheduler stopping;
        synchronized (this) {
            stopping = scheduler;
            scheduler = null;
            if (timer != null) {
                timer.shutdownNow();
            }
        }
        if (stopping != null) {
            stopping.pause();
            runner.close();
            stopping.stop();
        }
    }

    @Override
    public synchronized boolean isRunning() {
        return scheduler != null;
    }
}
