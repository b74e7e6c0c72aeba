package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.runs;
import static dev.traindesign.service.jobs.JobClient.status;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.until;
import static dev.traindesign.service.jobs.JobClient.verified;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.service.jobs.internal.http.JobRequestJson;
import dev.traindesign.service.jobs.internal.node.ResourceAllocator;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.DilutedExample;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;

/** Jobs from submission to solution, as a client sees them. */
class JobsTest extends ServiceTest {

    private static final String SHORT = "maxIterations=300&seed=1";

    @Autowired
    private ResourceAllocator allocator;

    @Autowired
    private JdbcClient jdbc;

    @Test
    void solvesAFileAndShowsEveryPartOfTheJob() throws IOException {
        Reply accepted = api.post("/jobs?maxIterations=20000&seed=1&name=Tuesday", Api.example("example1.csv"))
                .expect(202);
        String id = accepted.json().get("id").asString();
        assertThat(accepted.header("Location")).isEqualTo("/jobs/" + id);

        JsonNode job = succeeded(api, id);
        assertThat(job.get("bestCost").decimalValue()).isEqualByComparingTo("47193");
        assertThat(job.get("stopReason").asString()).isEqualTo("MAX_ITERATIONS");
        assertThat(job.get("progress").asDouble()).isEqualTo(1);
        assertThat(job.get("iterations").asLong()).isEqualTo(20000);
        assertThat(job.get("parameters").toString())
                .isEqualTo("{\"algorithm\":\"annealing\",\"maxIterations\":20000,\"seed\":1,\"threads\":1}");

        JsonNode solution = verified(api, job, EXAMPLE);
        assertThat(solution.get("paperBound").decimalValue()).isEqualByComparingTo("32957.25");
        assertThat(solution.get("lowerBound").asDouble()).isBetween(1.0, 47193.0);

        JsonNode runs = runs(api, id);
        assertThat(outcomes(api, id)).containsExactly("SUCCEEDED");
        List<Double> costs = runs.at("/0/costOverTime")
                .valueStream()
                .map(point -> point.get("cost").asDouble())
                .toList();
        assertThat(costs).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(47193.0);

        Reply csv = api.get("/jobs/" + id + "/solution?format=csv").expect(200);
        assertThat(csv.header("Content-Disposition")).contains("Tuesday-solution.csv");
        assertThat(csv.text()).contains("47193");
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(
                api.get("/jobs/" + id + "/solution?format=xlsx").expect(200).bytes()))) {
            assertThat(workbook.getNumberOfSheets()).isPositive();
        }
        api.get("/jobs/" + id + "/solution?format=pdf").expect(400);
    }

    @Test
    void aPollShowsWhatTheListShows() {
        String earlier = succeeded(api, submit(api, SHORT)).get("id").asString();
        String id = succeeded(api, submit(api, SHORT + "&name=Polled&startFromJob=" + earlier))
                .get("id")
                .asString();
        jdbc.sql("""
                        update job set instance_name = 'North', parameter_set = 'quick', change_cost = 12.50, lower_bound = 1,
                                       error = 'A cause', stop_requested = true, progress = 0.25, runs = 3
                        where id = ?::uuid""").param(id).update();
        // The stored bound outranks the job's own, and may tighten between the two requests.
        until(() -> job(api, id), job -> job.get("lowerBound").asDouble() > 1);
        await().atMost(Duration.ofMinutes(1))
                .untilAsserted(() -> assertThat(job(api, id))
                        .isEqualTo(api.get("/jobs?name=Polled").json().at("/items/0")));

        Reply poll = api.with("Accept-Encoding", "gzip").get("/jobs/" + id).expect(200);
        assertThat(poll.header("Content-Type")).isEqualTo("application/json");
        assertThat(poll.header("Content-Length")).isEqualTo(Integer.toString(poll.bytes().length));
        assertThat(poll.json().get("startFromJob").asString()).isEqualTo(earlier);
    }

    @Test
    void takesAnUploadAndTheDocumentedExample() {
        Reply upload = api.postFile("/jobs?" + SHORT, "north.csv", Api.example("example1.csv"))
                .expect(202);
        verified(api, succeeded(api, upload.json().get("id").asString()), EXAMPLE);

        JsonNode example = succeeded(api, submit(api, SHORT, JobRequestJson.EXAMPLE.getBytes(StandardCharsets.UTF_8)));
        assertThat(example.get("name").asString()).isEqualTo("A first job");
        assertThat(api.get("/jobs/" + example.get("id").asString() + "/solution")
                        .json()
                        .at("/cost/missedCars")
                        .asDouble())
                .isZero();
    }

    @Test
    void theQueryOutranksTheBodyAndTheBodyAParameterSet() {
        api.put("/parameter-sets/jobs-test", "{\"seed\": 3, \"maxIterations\": 50, \"algorithm\": \"paper\"}");
        String instanceId = api.post("/instances", EXAMPLE).json().get("id").asString();
        JsonNode job = succeeded(
                api,
                submitJson(
                        "?seed=1",
                        "{'instanceId': '%s', 'parameterSet': 'jobs-test', 'parameters': {'seed': 2, 'maxIterations': 70}}",
                        instanceId));
        api.delete("/parameter-sets/jobs-test");

        assertThat(job.at("/parameters/seed").asInt()).isEqualTo(1);
        assertThat(job.at("/parameters/maxIterations").asInt()).isEqualTo(70);
        assertThat(job.at("/parameters/algorithm").asString()).isEqualTo("paper");
        verified(api, job, EXAMPLE);
        api.delete("/instances/" + instanceId).expect(409);
    }

    @Test
    void aRunningJobHasEveryCoreShowsItsPlanAndStopsWithIt() throws Exception {
        String id = submit(api, ENDLESS);
        withPlan(api, id);
        until(() -> job(api, id), job -> job.at("/parameters/threads").asInt() == allocator.cores());
        api.get("/jobs/" + id + "/solution").expect(200);
        assertThat(status(
                        api.get("/jobs/" + id + "?waitSeconds=0.2").expect(200).json()))
                .isEqualTo("RUNNING");

        try (Stream<String> lines = events(id)) {
            Iterator<String> stream = lines.iterator();
            assertThat(stream.next()).isEqualTo("event:progress");
            assertThat(stream.next()).startsWith("data:").contains("\"RUNNING\"");
            api.post("/jobs/" + id + "/stop", "").expect(200);
            List<String> rest = new ArrayList<>();
            stream.forEachRemaining(rest::add);
            assertThat(rest.get(rest.indexOf("event:end") + 1)).contains("\"SUCCEEDED\"", "STOP_REQUESTED");
        }
        JsonNode stopped = api.post("/jobs/" + id + "/stop", "").expect(200).json();
        assertThat(status(stopped)).isEqualTo("SUCCEEDED");
        verified(api, stopped, EXAMPLE);
    }

    @Test
    void deletingARunningJobEndsItsSearchAndItsStream() throws Exception {
        String id = submit(api, ENDLESS);
        withPlan(api, id);
        try (Stream<String> lines = events(id)) {
            api.delete("/jobs/" + id).expect(204);
            assertThat(lines.toList()).contains("event:deleted");
        }
        for (String part : List.of("", "/solution", "/runs", "/events", "/comparison/" + id)) {
            api.get("/jobs/" + id + part).expect(404);
        }
        api.delete("/jobs/" + id).expect(404);
        until(
                () -> jdbc.sql("select count(*) from scheduled_tasks where task_instance = ?")
                        .param(id)
                        .query(Long.class)
                        .single(),
                rows -> rows == 0);
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().contains(id));
    }

    @Test
    void endsOnceTheTargetGapIsProven() {
        JsonNode job = succeeded(api, submit(api, ENDLESS + "&targetGapPercent=100"));
        assertThat(job.get("stopReason").asString()).isEqualTo("TARGET_GAP");
        assertThat(job.get("gapPercent").asDouble()).isLessThanOrEqualTo(100);
    }

    @Test
    void undeliverableBlocksDoNotDiluteTheTargetGap() {
        byte[] instance = DilutedExample.json().getBytes(StandardCharsets.UTF_8);
        JsonNode early = succeeded(api, submit(api, "maxIterations=1", instance));
        JsonNode job = succeeded(api, submit(api, ENDLESS + "&targetGapPercent=1", instance));

        assertThat(job.get("stopReason").asString()).isEqualTo("TARGET_GAP");
        assertThat(job.get("avoidableGapPercent").asDouble()).isLessThanOrEqualTo(1);
        JsonNode solution = verified(api, early, instance);
        double bound = solution.get("lowerBound").asDouble() - DilutedExample.UNDELIVERABLE_COST;
        double cost = solution.at("/cost/total").asDouble() - DilutedExample.UNDELIVERABLE_COST;
        assertThat(bound).isBetween(DilutedExample.AVOIDABLE_OPTIMUM / 1.01, DilutedExample.AVOIDABLE_OPTIMUM);
        assertThat(solution.get("avoidableGapPercent").asDouble() - 100 * (cost - bound) / bound)
                .isBetween(-1e-6, 2e-4);
    }

    @Test
    void theTargetGapAndStoredSolutionsFollowTheBoundAsItTightens() {
        // A cost of its own, so that no other test has had this instance's bound tightened.
        byte[] instance = new String(EXAMPLE, StandardCharsets.UTF_8)
                .replace("\"missedCar\": 5000", "\"missedCar\": 5001")
                .getBytes(StandardCharsets.UTF_8);
        JsonNode early = succeeded(api, submit(api, "maxIterations=1", instance));
        JsonNode proven = succeeded(api, submit(api, ENDLESS + "&targetGapPercent=1", instance));
        assertThat(proven.get("stopReason").asString()).isEqualTo("TARGET_GAP");
        assertThat(proven.get("gapPercent").asDouble()).isLessThanOrEqualTo(1);
        assertThat(verified(api, early, instance).get("lowerBound").asDouble()).isBetween(47193 / 1.01, 47193.0);
    }

    @Test
    void replansFromAPlanAndFromAJobAndComparesThem() {
        String table2 = new String(Api.example("example1-table2-plan.json"), StandardCharsets.UTF_8);
        String instance = new String(EXAMPLE, StandardCharsets.UTF_8);
        JsonNode kept = succeeded(
                api,
                submitJson(
                        "?" + SHORT,
                        "{'instance': %s, 'startPlan': %s, 'parameters': {'changePenalty': 100000}}",
                        instance,
                        table2));
        JsonNode keptSolution = verified(api, kept, EXAMPLE);
        assertThat(keptSolution.at("/replanning/alteredTrains").asInt(-1)).isZero();
        assertThat(kept.get("bestCost").asDouble()).isLessThanOrEqualTo(47603);

        String keptId = kept.get("id").asString();
        JsonNode train = keptSolution.at("/trains/0");
        JsonNode pinned = succeeded(
                api, submitJson("?" + SHORT, "{'startFromJob': '%s', 'pinnedTrains': [%s]}", keptId, train.get("id")));
        assertThat(pinned.get("instanceId")).isEqualTo(kept.get("instanceId"));
        assertThat(verified(api, pinned, EXAMPLE).get("trains"))
                .anyMatch(other -> other.get("id").equals(train.get("id"))
                        && other.get("route").equals(train.get("route")));

        byte[] busier = instance.replace("\"cars\": 13", "\"cars\": 14").getBytes(StandardCharsets.UTF_8);
        JsonNode next = succeeded(
                api,
                submit(
                        api,
                        SHORT + "&startFromJob=" + keptId + "&pinnedTrains="
                                + train.get("id").asString(),
                        busier));
        assertThat(verified(api, next, busier).at("/replanning/pinnedTrains")).containsExactly(train.get("id"));

        JsonNode comparison = api.get(
                        "/jobs/" + keptId + "/comparison/" + next.get("id").asString())
                .expect(200)
                .json();
        assertThat(comparison.at("/cost/difference/total").decimalValue())
                .isEqualByComparingTo(next.get("bestCost")
                        .decimalValue()
                        .subtract(kept.get("bestCost").decimalValue()));
    }

    @Test
    void metricsCountTheWork() {
        succeeded(api, submit(api, SHORT));
        until(
                () -> api.get("/actuator/prometheus").expect(200).text(),
                text -> text.matches("(?s).*traindesign_search_moves_total [1-9].*"));
        assertThat(api.get("/actuator/prometheus").text())
                .doesNotContain("spring_security")
                .contains(
                        "traindesign_jobs_queued{line=\"single\"}",
                        "traindesign_search_moves_per_second",
                        "traindesign_jobs_running")
                .containsPattern("traindesign_jobs_wait_seconds_count [1-9]")
                .containsPattern("traindesign_jobs_run_seconds_count\\{outcome=\"SUCCEEDED\"} [1-9]");
    }

    private String submitJson(String query, String template, Object... values) {
        return api.post("/jobs" + query, template.replace('\'', '"').formatted(values))
                .expect(202)
                .json()
                .get("id")
                .asString();
    }

    private Stream<String> events(String id) throws IOException, InterruptedException {
        HttpResponse<Stream<String>> response = HttpClient.newHttpClient()
                .send(
                        HttpRequest.newBuilder(api.uri("/jobs/" + id + "/events"))
                                .header("Accept", "text/event-stream")
                                .build(),
                        HttpResponse.BodyHandlers.ofLines());
        assertThat(response.headers().firstValue("Content-Type").orElseThrow()).startsWith("text/event-stream");
        return response.body();
    }
}
