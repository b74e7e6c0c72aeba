package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.runs;
import static dev.traindesign.service.jobs.JobClient.status;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.verified;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.service.jobs.internal.queue.Housekeeping;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.service.jobs.internal.store.Checkpoint;
import dev.traindesign.service.jobs.internal.worker.Claim;
import dev.traindesign.service.jobs.internal.worker.JobRunner;
import dev.traindesign.service.jobs.internal.worker.RunStore;
import dev.traindesign.service.jobs.internal.worker.RunStore.Report;
import dev.traindesign.service.jobs.internal.worker.RunStore.Verdict;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.StopReason;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

/** A node with no workers, so that the tests decide when a job runs and what becomes of its worker. */
@TestPropertySource(
        properties = {
            "traindesign.workers=0",
            "traindesign.queue-capacity=3",
            "traindesign.experiment-queue-capacity=5",
            "traindesign.max-failed-runs=2"
        })
class QueueTest extends ServiceTest {

    @Autowired
    private RunStore store;

    @Autowired
    private JobRunner runner;

    @Autowired
    private ExperimentJobs experiments;

    @Autowired
    private Housekeeping housekeeping;

    @Autowired
    private JdbcClient jdbc;

    @BeforeEach
    void empty() {
        jdbc.sql("truncate instance, scheduled_tasks cascade").update();
    }

    @Test
    void aFullQueueRefusesUntilAJobIsCancelled() {
        Api keyed = api.with("Idempotency-Key", "monday");
        String first = submit(keyed, "seed=1&name=a");
        submit(api, "name=b");
        submit(api, "name=c");
        assertThat(api.post("/jobs", EXAMPLE).expect(429).header("Retry-After")).isEqualTo("5");
        assertThat(rows("instance")).isEqualTo(3);

        Reply again = keyed.post("/jobs?name=a&seed=1", EXAMPLE).expect(202);
        assertThat(again.json().get("id").asString()).isEqualTo(first);
        assertThat(again.header("Idempotent-Replayed")).isEqualTo("true");
        assertThat(keyed.post("/jobs?name=a&seed=2", EXAMPLE).expect(422).text())
                .contains(first);

        api.get("/jobs/" + first + "/solution").expect(409);
        assertThat(status(api.post("/jobs/" + first + "/stop", "").expect(200).json()))
                .isEqualTo("CANCELLED");
        assertThat(rows("scheduled_tasks")).isEqualTo(2);
        submit(api, "name=d");

        assertThat(names("")).containsExactly("d", "c", "b", "a");
        assertThat(names("size=3&page=1")).containsExactly("a");
        assertThat(names("status=QUEUED")).containsExactly("d", "c", "b");
        assertThat(names("status=CANCELLED,FAILED")).containsExactly("a");
        assertThat(names("name=b")).containsExactly("b");
        assertThat(names("instanceId=" + job(api, first).get("instanceId").asString()))
                .containsExactly("a");
    }

    @Test
    void aStaleWorkerChangesNothing() {
        String id = submit(api, ENDLESS);
        Claim stale = new Claim(UUID.fromString(id), 2);
        Claim fresh = new Claim(UUID.fromString(id), 4);
        assertThat(store.begin(stale, 1)).isEqualTo(Verdict.GO_ON);
        assertThat(store.begin(stale, 1)).as("repeated after a lost answer").isEqualTo(Verdict.GO_ON);
        store.report(stale, costing(500));
        assertThat(store.begin(fresh, 1)).isEqualTo(Verdict.GO_ON);
        JsonNode before = job(api, id);

        assertThat(List.of(
                        store.begin(stale, 1),
                        store.report(stale, costing(1)),
                        store.finish(stale, costing(1), StopReason.TIME_LIMIT),
                        store.handBack(stale, costing(1)),
                        store.fail(stale, "late"),
                        store.lose(stale)))
                .containsOnly(Verdict.SUPERSEDED);
        assertThat(job(api, id)).isEqualTo(before);

        store.finish(fresh, costing(600), StopReason.TIME_LIMIT);
        assertThat(job(api, id).get("bestCost").asInt())
                .as("a dearer plan replaces no cheaper one")
                .isEqualTo(500);
        assertThat(jdbc.sql("select body from job_solution").query(String.class).single())
                .isEqualTo("plan at 500");
        assertThat(outcomes(api, id)).containsExactly("LOST", "SUCCEEDED");
    }

    @Test
    void aJobThatKeepsLosingItsWorkerFailsButHandingBackIsFree() {
        String id = submit(api, ENDLESS);
        for (int version = 1; version <= 5; version++) {
            Claim claim = new Claim(UUID.fromString(id), version);
            store.begin(claim, 1);
            assertThat(version <= 3 ? store.handBack(claim, costing(9)) : store.lose(claim))
                    .isEqualTo(version < 5 ? Verdict.REQUEUED : Verdict.OVER);
        }
        assertThat(status(job(api, id))).isEqualTo("FAILED");
        assertThat(job(api, id).get("error").asString()).contains("2 failed run(s)", "heartbeats");
    }

    @Test
    void aJobThatThrowsFailsWithTheCause() {
        String id = submit(api, "maxIterations=10");
        jdbc.sql("insert into job_start values (?, 'damaged')")
                .param(UUID.fromString(id))
                .update();
        assertThat(run(id, 1)).isEqualTo(Verdict.REQUEUED);
        assertThat(run(id, 2)).isEqualTo(Verdict.OVER);

        assertThat(outcomes(api, id)).containsExactly("FAILED", "FAILED");
        assertThat(job(api, id).get("error").asString()).contains("damaged");
        assertThat(api.get("/jobs/" + id + "/solution").expect(409).text()).contains("failed before");
    }

    @Test
    void aStopOutlivesTheWorkerThatShouldHaveHeardIt() {
        String id = submit(api, ENDLESS);
        Claim claim = new Claim(UUID.fromString(id), 1);
        store.begin(claim, 1);
        store.report(claim, costing(500));
        jdbc.sql("update job set stop_requested = true").update();
        assertThat(store.lose(claim)).isEqualTo(Verdict.OVER);
        assertThat(succeeded(api, id).get("stopReason").asString()).isEqualTo("STOP_REQUESTED");
    }

    @Test
    void aLaterRunGoesOnFromTheCheckpointWithWhatIsLeft() {
        String good = submit(api, "maxIterations=20000&seed=1");
        run(good, 1);
        String id = submit(api, "timeLimitSeconds=3000");
        Claim claim = new Claim(UUID.fromString(id), 1);
        store.begin(claim, 1);
        String plan =
                jdbc.sql("select body from job_solution").query(String.class).single();
        store.report(
                claim,
                new Report(
                        new BudgetUsed(1, 3000, 7),
                        1,
                        new Checkpoint(
                                plan,
                                BigDecimal.valueOf(47193),
                                BigDecimal.ZERO,
                                BigDecimal.ONE,
                                BigDecimal.ZERO,
                                List.of())));
        store.lose(claim);

        assertThat(run(id, 2)).isEqualTo(Verdict.OVER);
        verified(api, succeeded(api, id), EXAMPLE);
        assertThat(runs(api, id).at("/1/costOverTime/0/cost").asInt()).isEqualTo(47193);
        assertThat(runs(api, id).at("/1/costOverTime/0/seconds").asDouble()).isGreaterThanOrEqualTo(3000);
    }

    @Test
    void experimentsWaitBehindSingleJobsWithABoundOfTheirOwn() {
        UUID instanceId =
                UUID.fromString(api.post("/instances", EXAMPLE).json().get("id").asString());
        UUID experiment = UUID.randomUUID();
        List<ExperimentJobs.Order> orders = IntStream.range(0, 4)
                .mapToObj(i -> new ExperimentJobs.Order(
                        instanceId, "e" + i, Parameters.ofIterations(Algorithm.ANNEALING, 10, i)))
                .toList();
        List<UUID> ids = experiments.submit(experiment, orders);
        assertThatThrownBy(() -> experiments.submit(UUID.randomUUID(), orders)).hasMessageContaining("no room");
        UUID single = UUID.fromString(submit(api, "name=single"));

        assertThat(jdbc.sql("select task_instance::uuid from scheduled_tasks order by priority desc, execution_time")
                        .query(UUID.class)
                        .list())
                .startsWith(single)
                .endsWith(ids.toArray(UUID[]::new));
        assertThat(names("experimentId=" + experiment)).containsExactly("e3", "e2", "e1", "e0");

        experiments.stop(experiment);
        assertThat(experiments.of(experiment))
                .extracting(JobJson::status)
                .hasSize(4)
                .containsOnly(JobStatus.CANCELLED);
        housekeeping.removeEndedBefore(Instant.now().plusSeconds(60));
        assertThat(experiments.of(experiment)).hasSize(4);
        experiments.delete(experiment);
        assertThat(names("")).containsExactly("single");
        assertThat(rows("scheduled_tasks")).isEqualTo(1);
    }

    @Test
    void positionsShowSingleJobsFirstAndExperimentsTakingTurns() {
        UUID instanceId = UUID.fromString(api.post("/instances", EXAMPLE).id());
        ExperimentJobs.Order order =
                new ExperimentJobs.Order(instanceId, "e", Parameters.ofIterations(Algorithm.ANNEALING, 10, 1));
        UUID large = UUID.randomUUID();
        UUID small = UUID.randomUUID();
        experiments.submit(large, Collections.nCopies(3, order));
        experiments.submit(small, Collections.nCopies(2, order));
        JsonNode first = api.post("/jobs", EXAMPLE).expect(202).json();
        String second = submit(api, "");

        assertThat(first.get("queuePosition").asInt()).isZero();
        assertThat(job(api, second).get("queuePosition").asInt()).isOne();
        assertThat(experiments.of(large)).extracting(JobJson::queuePosition).containsExactly(2, 4, 6);
        assertThat(experiments.of(small)).extracting(JobJson::queuePosition).containsExactly(3, 5);

        String id = first.get("id").asString();
        jdbc.sql("update scheduled_tasks set picked = true where task_instance = ?")
                .param(id)
                .update();
        assertThat(job(api, second).get("queuePosition").asInt())
                .as("behind one that waits for cores")
                .isOne();
        store.begin(new Claim(UUID.fromString(id), 1), 1);
        assertThat(job(api, id).has("queuePosition")).isFalse();
        assertThat(api.get("/jobs?size=1").json().at("/items/0/queuePosition").asInt())
                .isZero();
    }

    @Test
    void retentionRemovesEndedJobsAndTheInstancesThatCameWithThem() {
        String uploaded = api.post("/instances", EXAMPLE).json().get("id").asString();
        String onUploaded = submit(api, "instanceId=" + uploaded, new byte[0]);
        String owner = submit(api, "");
        String sharer = submit(
                api,
                "name=waits&instanceId=" + job(api, owner).get("instanceId").asString(),
                new byte[0]);
        api.post("/jobs/" + onUploaded + "/stop", "");
        api.post("/jobs/" + owner + "/stop", "");

        housekeeping.removeEndedBefore(Instant.now().minusSeconds(3600));
        assertThat(rows("job")).isEqualTo(3);
        housekeeping.removeEndedBefore(Instant.now().plusSeconds(60));
        assertThat(names("")).containsExactly("waits");
        assertThat(rows("instance")).isEqualTo(2);

        api.post("/jobs/" + sharer + "/stop", "");
        housekeeping.removeEndedBefore(Instant.now().plusSeconds(60));
        assertThat(jdbc.sql("select id::text from instance").query(String.class).list())
                .containsExactly(uploaded);
    }

    private Verdict run(String id, long version) {
        return runner.run(new Claim(UUID.fromString(id), version), () -> {});
    }

    private static Report costing(int cost) {
        return new Report(
                BudgetUsed.NOTHING,
                1,
                new Checkpoint(
                        "plan at " + cost,
                        BigDecimal.valueOf(cost),
                        BigDecimal.ZERO,
                        BigDecimal.ONE,
                        BigDecimal.ZERO,
                        List.of()));
    }

    private long rows(String table) {
        return jdbc.sql("select count(*) from " + table).query(Long.class).single();
    }

    private List<String> names(String query) {
        return api.get("/jobs?" + query)
                .expect(200)
                .json()
                .get("items")
                .valueStream()
                .map(job -> job.get("name").asString())
                .toList();
    }
}
