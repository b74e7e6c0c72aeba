package dev.traindesign.service.jobs.internal.queue;

import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.service.jobs.internal.node.BackgroundService;
import dev.traindesign.service.jobs.internal.node.BackgroundTasks;
import dev.traindesign.service.jobs.internal.node.JobMetrics;
import dev.traindesign.service.jobs.internal.node.JobSettings;
import dev.traindesign.service.jobs.internal.store.Job;
import dev.traindesign.service.jobs.internal.store.JobRepository;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ScheduledExecutorService;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataIntegrityViolationException;
import org.springframework.data.domain.Limit;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Keeps the metrics fresh, and removes the jobs that have outlived the retention period. */
@Component
public class Housekeeping extends BackgroundService {

    private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);

    private static final Duration SAMPLING = Duration.ofSeconds(2);
    private static final long LONGEST_SWEEP_PAUSE_MILLIS = 60_000;

    private final JobRepository jobs;
    private final JdbcClient jdbc;
    private final JobMetrics metrics;
    private final Clock clock;
    private final @Nullable Duration retention;

    Housekeeping(JobRepository jobs, JdbcClient jdbc, JobMetrics metrics, Clock clock, JobSettings settings) {
        super("housekeeping", 3);
        this.jobs = jobs;
        this.jdbc = jdbc;
        this.metrics = metrics;
        this.clock = clock;
        retention = settings.retention();
    }

    @Override
    protected void schedule(ScheduledExecutorService tasks) {
        BackgroundTasks.repeat(tasks, SAMPLING, metrics::sampleMoveRate);
        BackgroundTasks.repeat(
                tasks,
                SAMPLING,
                () -> metrics.queueDepth(
                        jobs.countByStatusAndExperimentIdIsNull(JobStatus.QUEUED),
                        jobs.countByStatusAndExperimentIdIsNotNull(JobStatus.QUEUED)));
        Duration kept = retention;
        if (kept != null) {
            BackgroundTasks.repeat(
                    tasks,
                    Duration.ofMillis(Math.min(LONGEST_SWEEP_PAUSE_MILLIS, kept.toMillis() / 2)),
                    () -> removeEndedBefore(clock.instant().minus(kept)));
        }
    }

    /** An experiment's jobs are its results, and stay until it is deleted. Nodes may sweep side by side. */
    public void removeEndedBefore(Instant time) {
        List<Job> expired;
        do {
            expired = jobs.findExpired(time, Limit.of(200));
            for (Job job : expired) {
                jdbc.sql("delete from job where id = ?").param(job.id()).update();
                if (job.ownsInstance()) {
                    removeIfUnused(job.instanceId());
                }
                LOG.info("Job {} has expired, and is deleted", job.id());
            }
        } while (!expired.isEmpty() && isRunning());
    }

    /** If other jobs use the instance, it expires with the last of them. */
    private void removeIfUnused(UUID instanceId) {
        if (jdbc.sql("update job set own_instance = true where instance_id = ?")
                        .param(instanceId)
                        .update()
                > 0) {
            return;
        }
        try {
            jdbc.sql("delete from instance where id = ?").param(instanceId).update();
        } catch (DataIntegrityViolationException e) {
            LOG.debug("The instance {} is still in use, and stays", instanceId);
        }
    }
}
