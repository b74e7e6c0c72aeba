package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.runs;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.together;
import static dev.traindesign.service.jobs.JobClient.until;
import static dev.traindesign.service.jobs.JobClient.verified;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** Overload, outage, freezes, shutdowns and kills, with real processes. -Dtraindesign.full runs the long form. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "It sends signals.")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterIT {

    private static final boolean FULL = Boolean.getBoolean("traindesign.full");
    private static final byte[] INSTANCE = Api.example("p40_80D.json");

    private static Cluster cluster;

    @BeforeAll
    static void start(@TempDir Path folder) {
        cluster = new Cluster(folder);
        cluster.start();
    }

    @AfterAll
    static void stop() throws IOException {
        cluster.close();
    }

    @Test
    @Order(1)
    void theQueueBoundAndAKeyHoldUnderConcurrentSubmitsToBothNodes() {
        List<String> running = new ArrayList<>(List.of(submit(cluster.api(0), ENDLESS)));
        // With statistics of a nearly empty queue, PostgreSQL can plan a claim that ignores its limit.
        cluster.sql.sql("analyze scheduled_tasks").update();
        running.add(submit(cluster.api(0), ENDLESS));
        assertThat(running).extracting(cluster::nodeOf).containsExactlyInAnyOrder(0, 1);

        List<Reply> keyed = together(
                50, i -> cluster.api(i % 2).with("Idempotency-Key", "one").post("/jobs", EXAMPLE));
        assertThat(keyed.stream().map(reply -> reply.expect(202).id()).distinct())
                .hasSize(1);
        assertThat(List.of(cluster.count("job"), cluster.count("instance"))).containsOnly(3L);
        cluster.api(1)
                .with("Idempotency-Key", "one")
                .post("/jobs?seed=2", EXAMPLE)
                .expect(422);
        cluster.api(0).delete("/jobs/" + keyed.get(0).id()).expect(204);
        cluster.sql
                .sql("delete from audit where job_id = ?::uuid")
                .param(keyed.get(0).id())
                .update();

        List<Reply> flood = together(200, i -> cluster.api(i % 2).post("/jobs", EXAMPLE));
        assertThat(flood.stream().collect(Collectors.groupingBy(Reply::status, Collectors.counting())))
                .isEqualTo(Map.of(202, 20L, 429, 180L));
        assertThat(cluster.sql
                        .sql("select max(queued) from audit")
                        .query(Long.class)
                        .single())
                .isEqualTo(Cluster.QUEUE_CAPACITY);

        cluster.api(0).post("/jobs/" + running.get(0) + "/stop").expect(200);
        until(() -> cluster.count("job where status = 'QUEUED'"), queued -> queued < Cluster.QUEUE_CAPACITY);
        assertThat(cluster.count("scheduled_tasks where picked"))
                .as("jobs claimed by two workers")
                .isEqualTo(2);

        // Last first, so that no worker is freed while jobs still wait.
        cluster
                .sql
                .sql("select id::text from job where ended_at is null order by position desc")
                .query(String.class)
                .list()
                .stream()
                .filter(flooded -> !running.contains(flooded))
                .forEach(flooded ->
                        cluster.api(0).post("/jobs/" + flooded + "/stop").expect(200));

        String id = running.get(1);
        Api other = cluster.api(1 - cluster.nodeOf(id));
        CompletableFuture<Reply> events = CompletableFuture.supplyAsync(() -> other.get("/jobs/" + id + "/events"));
        other.post("/jobs/" + id + "/stop").expect(200);
        assertThat(events.join().text()).contains("event:progress", "event:end");
        verified(other, succeeded(other, id), EXAMPLE);
        cluster.assertEveryJobEndedOnce();
    }

    @Test
    @Order(2)
    void aSearchOutlastsADatabaseOutage() throws Exception {
        Api api = cluster.api(0);
        String id = submit(api, "timeLimitSeconds=6", INSTANCE);
        withPlan(api, id);
        cluster.database.pause();
        try {
            assertThat(api.get("/jobs/" + id).expect(503).header("Retry-After")).isNotNull();
            cluster.api(1).post("/jobs", EXAMPLE).expect(503);
            // With the two refusals, longer than the search, and than the silence after which a node counts as dead.
            Thread.sleep(FULL ? 40_000 : 6_000);
        } finally {
            cluster.database.resume();
        }
        awaitBothNodes();
        verified(api, succeeded(api, id), INSTANCE);
        assertThat(outcomes(api, id)).containsExactly("SUCCEEDED");
    }

    @Test
    @Order(3)
    void aFrozenNodeLosesItsJobAndAClosingOneHandsItBack() throws Exception {
        String id = submit(cluster.api(0), ENDLESS, INSTANCE);
        int frozen = cluster.nodeOf(id);
        Api other = cluster.api(1 - frozen);
        withPlan(other, id);
        cluster.signal(frozen, "STOP");
        try {
            until(() -> outcomes(other, id), List.of("LOST", "RUNNING")::equals);
        } finally {
            cluster.signal(frozen, "CONT");
        }
        JsonNode lost = runs(other, id).get(0);
        until(() -> runs(other, id).at("/1/costOverTime"), points -> !points.isEmpty());

        HttpResponse<Stream<String>> stream = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(other.uri("/jobs/" + id + "/events"))
                                .build(),
                        HttpResponse.BodyHandlers.ofLines());
        long closing = System.nanoTime();
        cluster.node(1 - frozen).close();
        System.out.printf("Shutdown with a running job took %.1f s%n", (double) (System.nanoTime() - closing) / 1e9);
        assertThat(stream.body().toList())
                .as("a stream that the shutdown closes in good order")
                .contains("event:progress")
                .doesNotContain("event:end");
        Api thawed = cluster.api(frozen);
        until(() -> outcomes(thawed, id), List.of("LOST", "HANDED_BACK", "RUNNING")::equals);
        thawed.post("/jobs/" + id + "/stop").expect(200);
        verified(thawed, succeeded(thawed, id), INSTANCE);

        assertThat(runs(thawed, id).get(0)).as("the run of the stale worker").isEqualTo(lost);
        List<JsonNode> points = runs(thawed, id)
                .valueStream()
                .flatMap(run -> run.get("costOverTime").valueStream())
                .toList();
        assertThat(points.stream().map(point -> point.get("cost").asDouble()).toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(points.stream().map(point -> point.get("seconds").asDouble()).toList())
                .isSorted();
        assertThat(cluster.node(frozen).log()).containsPattern("job " + id + " .*Run 3 begins");
        cluster.assertEveryJobEndedOnce();
        cluster.start(1 - frozen);
    }

    @Test
    @Order(4)
    void everyAcceptedJobEndsOnceThroughKillsAndADatabaseRestart() throws Exception {
        int kills = FULL ? 10 : 1;
        int jobsPerKill = FULL ? 10 : 8;
        long seed = Long.getLong("traindesign.seed", 1);
        Random random = new Random(seed);
        long jobsBefore = cluster.count("job");
        List<String> ids = new ArrayList<>();
        List<Instant> killTimes = new ArrayList<>();
        for (int round = 0; round < kills; round++) {
            int first = round * jobsPerKill;
            CompletableFuture<List<String>> batch =
                    CompletableFuture.supplyAsync(() -> IntStream.range(first, first + jobsPerKill)
                            .mapToObj(ClusterIT::submitUntilAccepted)
                            .toList());
            int victim = random.nextInt(2);
            until(() -> cluster.count("job_run where outcome = 'RUNNING'") > 0 || batch.isDone(), busy -> busy);
            Thread.sleep(random.nextInt(3000));
            cluster.node(victim).kill();
            killTimes.add(Instant.now());
            if (round == kills / 2) {
                cluster.database.pause();
                cluster.database.resume();
            }
            cluster.start(victim);
            ids.addAll(batch.join());
        }

        awaitBothNodes();
        for (String id : ids) {
            Api api = cluster.api(random.nextInt(2));
            verified(api, succeeded(api, id), INSTANCE);
        }
        assertThat(cluster.count("job") - jobsBefore).isEqualTo((long) kills * jobsPerKill);
        cluster.assertEveryJobEndedOnce();
        until(() -> cluster.count("scheduled_tasks"), rows -> rows == 0);
        report(ids.size(), killTimes);
    }

    /** As a careful client does: the same key again, to the other node, until one says 202. */
    private static String submitUntilAccepted(int number) {
        AtomicInteger attempts = new AtomicInteger(number);
        return until(
                        () -> {
                            try {
                                Reply reply = cluster.api(attempts.getAndIncrement() % 2)
                                        .with("Idempotency-Key", "chaos-" + number)
                                        .post("/jobs?name=chaos&timeLimitSeconds=1.5&seed=" + number, INSTANCE);
                                assertThat(reply.status()).as(reply::text).isIn(202, 429, 503);
                                return reply.status() == 202 ? Optional.of(reply.id()) : Optional.<String>empty();
                            } catch (UncheckedIOException nodeIsDown) {
                                return Optional.<String>empty();
                            }
                        },
                        Optional::isPresent)
                .orElseThrow();
    }

    /** A pool may hold a broken connection or two after the first good answer. */
    private static void awaitBothNodes() {
        until(
                () -> together(20, i -> cluster.api(i % 2).get("/jobs?size=1")),
                replies -> replies.stream().allMatch(reply -> reply.status() == 200));
    }

    private static void report(int jobs, List<Instant> killTimes) {
        List<Double> takeUps = cluster.sql
                .sql("""
                select lost.started_at, later.started_at from job_run lost
                join job_run later on later.job_id = lost.job_id and later.number = lost.number + 1
                join job on job.id = lost.job_id where job.name = 'chaos' and lost.outcome = 'LOST'
                """)
                .query((row, number) -> {
                    Instant began = row.getTimestamp(1).toInstant();
                    Instant killed = killTimes.stream()
                            .filter(began::isBefore)
                            .findFirst()
                            .orElse(began);
                    return (double) Duration.between(killed, row.getTimestamp(2).toInstant())
                                    .toMillis()
                            / 1000;
                })
                .list();
        System.out.printf(
                "%d jobs, %d kills, %d runs lost; seconds from a kill to the next run: %s%n",
                jobs,
                killTimes.size(),
                takeUps.size(),
                takeUps.stream().sorted().toList());
    }
}
