package dev.traindesign.service.jobs.internal.queue;

import com.github.kagkarlsson.scheduler.SchedulerClient;
import com.github.kagkarlsson.scheduler.task.SchedulableInstance;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import dev.traindesign.service.jobs.internal.store.Job;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import javax.sql.DataSource;
import org.springframework.boot.sql.init.dependency.DependsOnDatabaseInitialization;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;

/** The line of jobs in db-scheduler's table. It is written in the transaction that writes the job. */
@Component
@DependsOnDatabaseInitialization
public class JobQueue {

    public static final String TASK = "job";

    private static final int SINGLE_PRIORITY = 90;
    private static final int EXPERIMENT_PRIORITY = 10;

    /** The two keys of PostgreSQL's advisory lock: ours, then the line's priority. */
    private static final int LOCK_CLASS = 0x6a6f6273;

    /** A line is ordered by time, so jobs that come together are set this far apart. */
    private static final Duration TURN = Duration.ofMillis(1);

    private final SchedulerClient client;
    private final JdbcClient jdbc;
    private volatile Runnable onArrival = () -> {};

    JobQueue(DataSource dataSource, JdbcClient jdbc) {
        this.jdbc = jdbc;
        client = SchedulerClient.Builder.create(new TransactionAwareDataSourceProxy(dataSource))
                .enablePriority()
                .build();
    }

    public void onArrival(Runnable listener) {
        onArrival = listener;
    }

    /** Makes all nodes' submissions to one line take turns, until the transaction ends. */
    public void lockLine(boolean experiment) {
        jdbc.sql("select pg_advisory_xact_lock(?, ?)")
                .params(LOCK_CLASS, priority(experiment))
                .query()
                .singleRow();
    }

    /** Adds one single job, or all of one experiment's. The caller holds their line's lock. */
    public void add(List<Job> jobs) {
        if (jobs.isEmpty()) {
            return;
        }
        Instant first = firstTurn(jobs.get(0), jobs.size());
        List<SchedulableInstance<?>> tasks = new ArrayList<>();
        for (Job job : jobs) {
            Instant time = first.plus(TURN.multipliedBy(tasks.size()));
            tasks.add(new TaskInstance.Builder<Void>(TASK, job.id().toString())
                    .priority(priority(job.inExperiment()))
                    .scheduledTo(time));
        }
        client.scheduleBatch(tasks);
        TransactionSynchronizationManager.registerSynchronization(new TransactionSynchronization() {
            @Override
            public void afterCommit() {
                onArrival.run();
            }
        });
    }

    /**
     * A single job goes to the back of its line. An experiment begins just behind the front of its own, so that its jobs
     * fall between those of the experiments that wait, and all take turns.
     */
    private Instant firstTurn(Job job, int count) {
        Instant latest = job.createdAt().minus(TURN.multipliedBy(count));
        if (!job.inExperiment()) {
            return latest;
        }
        long withinTurn = 1 + Math.floorMod(job.id().hashCode(), TURN.toNanos() / 1000 - 1);
        return jdbc.sql(
                        "select execution_time from scheduled_tasks where priority = ? and not picked order by execution_time limit 1")
                .param(EXPERIMENT_PRIORITY)
                .query(OffsetDateTime.class)
                .optional()
                .map(front -> front.toInstant().plus(withinTurn, ChronoUnit.MICROS))
                .orElse(latest);
    }

    /** A job that a worker holds is left to that worker, which finds it ended or gone. */
    public void remove(UUID jobId) {
        jdbc.sql("delete from scheduled_tasks where task_name = ? and task_instance = ? and not picked")
                .params(TASK, jobId.toString())
                .update();
    }

    /** Whether some worker's last heartbeat was before this time. */
    public boolean anySilentSince(Instant time) {
        return jdbc.sql(
                        "select exists (select from scheduled_tasks where picked and last_heartbeat < to_timestamp(? / 1000.0))")
                .param(time.toEpochMilli())
                .query(Boolean.class)
                .single();
    }

    private static int priority(boolean experiment) {
        return experiment ? EXPERIMENT_PRIORITY : SINGLE_PRIORITY;
    }
}
