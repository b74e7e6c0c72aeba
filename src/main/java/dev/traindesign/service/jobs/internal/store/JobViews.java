package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.service.jobs.JobJson;
import dev.traindesign.service.jobs.JobStatus;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Jobs as clients see them: each with its instance's tightest bound, and its place in the queue. */
@Component
public class JobViews {

    /** With job.*, a newer node's migration would break the statements that this one has prepared. */
    private static final String ONE_JOB = """
            select id, position, status, name, instance_id, instance_name, own_instance, experiment_id, parameter_set,
                   start_from_job, parameters, flexible, idempotency_key, request_digest, progress, search_seconds,
                   iterations, best_cost, change_cost, lower_bound, runs, failed_runs, claim, stop_requested,
                   stop_reason, error, created_at, started_at, ended_at, callback_url, callback_status,
                   callback_attempts, callback_attempted_at, callback_due_at, callback_error, undeliverable_cost,
                   (select bound.lower_bound from instance_bound join bound using (digest)
                    where instance_bound.instance_id = job.instance_id) as proven_bound
            from job where id = ?""";

    /**
     * Numbers the queue in the order in which workers claim it, as far as the last job asked for. A claimed job still
     * counts while it waits for cores.
     */
    private static final String POSITIONS = """
            with last as (
                select priority, execution_time from scheduled_tasks
                where task_name = 'job' and task_instance = any(?)
                order by priority, execution_time desc limit 1),
            line as (
                select task_instance,
                       row_number() over (order by task.priority desc, task.execution_time, task_instance) - 1 as ahead
                from scheduled_tasks task, last
                where task.priority >= last.priority
                  and (task.priority > last.priority or task.execution_time <= last.execution_time)
                  and (not picked or (select status from job where id = task_instance::uuid) = 'QUEUED'))
            select task_instance::uuid, ahead from line join unnest(?) as asked (task_instance) using (task_instance)""";

    private final JdbcTemplate jdbc;
    private final KnownBounds bounds;

    JobViews(JdbcTemplate jdbc, KnownBounds bounds) {
        this.jdbc = jdbc;
        this.bounds = bounds;
    }

    /** Every poll comes here, so it makes one round trip, or two for a queued job, without JPA or a transaction. */
    public Optional<JobJson> find(UUID id) {
        record Found(Job job, @Nullable BigDecimal provenBound) {}
        return jdbc
                .query(
                        ONE_JOB,
                        statement -> statement.setObject(1, id),
                        (row, number) -> new Found(new Job(row), row.getBigDecimal("proven_bound")))
                .stream()
                .findFirst()
                .map(found -> found.job()
                        .toJson(
                                found.provenBound(),
                                positions(List.of(found.job())).get(id)));
    }

    public List<JobJson> of(List<Job> jobs) {
        Map<UUID, BigDecimal> proven =
                bounds.of(jobs.stream().map(Job::instanceId).collect(Collectors.toSet()));
        Map<UUID, Integer> positions = positions(jobs);
        return jobs.stream()
                .map(job -> job.toJson(proven.get(job.instanceId()), positions.get(job.id())))
                .toList();
    }

    /** Of the queued ones. One that has begun since it was read was the first in line. */
    private Map<UUID, Integer> positions(List<Job> jobs) {
        Map<UUID, Integer> positions = new HashMap<>();
        jobs.stream().filter(job -> job.status() == JobStatus.QUEUED).forEach(job -> positions.put(job.id(), 0));
        if (!positions.isEmpty()) {
            String[] ids = positions.keySet().stream().map(UUID::toString).toArray(String[]::new);
            jdbc.query(
                    POSITIONS,
                    row -> {
                        positions.put(row.getObject(1, UUID.class), row.getInt(2));
                    },
                    ids,
                    ids);
        }
        return positions;
    }
}
