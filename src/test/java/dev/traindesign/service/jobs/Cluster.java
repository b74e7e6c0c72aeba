package dev.traindesign.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.database.EmbeddedDatabase;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceProcess;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Two processes of the jar, with one core each, on one PostgreSQL that records every change to a job. */
final class Cluster implements AutoCloseable {

    static final int QUEUE_CAPACITY = 20;

    /** Polling could miss a state that lasts a moment. A trigger misses none. */
    private static final String AUDIT = """
            create table audit (position serial, job_id uuid, status text, best_cost numeric, queued bigint);
            create function audit() returns trigger language plpgsql as $$
            begin
                insert into audit (job_id, status, best_cost, queued)
                values (new.id, new.status, new.best_cost,
                        case when tg_op = 'INSERT' then (select count(*) from job where status = 'QUEUED') end);
                return new;
            end $$;
            create trigger audit after insert or update on job for each row execute function audit();
            """;

    final EmbeddedDatabase database;
    final JdbcClient sql;

    private final AtomicReferenceArray<ServiceProcess> nodes = new AtomicReferenceArray<>(2);
    private final AtomicReferenceArray<Api> apis = new AtomicReferenceArray<>(2);

    Cluster(Path folder) {
        database = TestDatabase.ownServer(folder);
        sql = JdbcClient.create(new DriverManagerDataSource(database.url(), database.username(), database.password()));
    }

    void start() {
        CompletableFuture<Void> other = CompletableFuture.runAsync(() -> start(1));
        try {
            start(0);
        } finally {
            other.join();
        }
        sql.sql(AUDIT).update();
    }

    void start(int node) {
        Map<String, String> environment =
                new HashMap<>(TestDatabase.of(database).environment());
        environment.put("TRAINDESIGN_CORES", "1");
        environment.put("TRAINDESIGN_NODE_NAME", Integer.toString(node));
        environment.put("TRAINDESIGN_QUEUE_CAPACITY", Integer.toString(QUEUE_CAPACITY));
        environment.put("TRAINDESIGN_BOUND_TIME_LIMIT", "2s");
        // Kills come so thick here that one job can meet many.
        environment.put("TRAINDESIGN_MAX_FAILED_RUNS", "20");
        nodes.set(node, ServiceProcess.start(environment, "-Xmx512m"));
        apis.set(node, nodes.get(node).api());
    }

    ServiceProcess node(int node) {
        return nodes.get(node);
    }

    Api api(int node) {
        return apis.get(node);
    }

    /** The node that runs the job, once one does. */
    int nodeOf(String jobId) {
        return JobClient.until(
                        () -> sql.sql("select worker::int from job_run where job_id = ?::uuid and outcome = 'RUNNING'")
                                .param(jobId)
                                .query(Integer.class)
                                .optional(),
                        Optional::isPresent)
                .orElseThrow();
    }

    void signal(int node, String signal) throws IOException, InterruptedException {
        assertThat(new ProcessBuilder(
                                "sh", "-c", "kill -" + signal + " " + node(node).pid())
                        .start()
                        .waitFor())
                .isZero();
    }

    long count(String from) {
        return sql.sql("select count(*) from " + from).query(Long.class).single();
    }

    /** Holds for every job so far: it ended once and never changed after, and its best cost never went up. */
    void assertEveryJobEndedOnce() {
        assertThat(
                        count(
                                "job where (select count(*) from audit where job_id = id and status not in ('QUEUED', 'RUNNING')) <> 1"))
                .as("jobs that did not end exactly once")
                .isZero();
        assertThat(
                        count(
                                "job where status = 'SUCCEEDED' and stop_reason <> 'STOP_REQUESTED' and (select count(*) from job_run where job_id = id and outcome = 'SUCCEEDED') <> 1"))
                .as("jobs without exactly one successful run")
                .isZero();
        assertThat(
                        count(
                                "(select best_cost, lag(best_cost) over (partition by job_id order by position) as before from audit) costs where best_cost > before or (best_cost is null and before is not null)"))
                .as("rises of a best cost")
                .isZero();
        assertThat(count("job_run where outcome in ('RUNNING', 'FAILED')"))
                .as("runs left open or failed")
                .isZero();
    }

    @Override
    public void close() throws IOException {
        try (database) {
            for (int node = 0; node < 2; node++) {
                if (node(node) != null) {
                    node(node).kill();
                }
            }
        }
    }
}
