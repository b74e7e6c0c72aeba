package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.service.jobs.JobJson;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.stereotype.Component;

/** Reads one job as clients see it. Every poll comes here, so it makes one round trip, without JPA or a transaction. */
@Component
public class JobLookup {

    /** With job.*, a newer node's migration would break the statements that this one has prepared. */
    private static final String QUERY = """
            select id, position, status, name, instance_id, instance_name, own_instance, experiment_id, parameter_set,
                   start_from_job, parameters, flexible, idempotency_key, request_digest, progress, search_seconds,
                   iterations, best_cost, change_cost, lower_bound, runs, failed_runs, claim, stop_requested,
                   stop_reason, error, created_at, started_at, ended_at,
                   (select bound.lower_bound from instance_bound join bound using (digest)
                    where instance_bound.instance_id = job.instance_id) as proven_bound
            from job where id = ?""";

    private final JdbcTemplate jdbc;

    JobLookup(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    public Optional<JobJson> find(UUID id) {
        return jdbc
                .query(
                        QUERY,
                        statement -> statement.setObject(1, id),
                        (row, number) -> new Job(row).toJson(row.getBigDecimal("proven_bound")))
                .stream()
                .findFirst();
    }
}
