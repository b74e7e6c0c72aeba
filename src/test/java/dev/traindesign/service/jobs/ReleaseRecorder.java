package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.answered;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.status;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.until;
import static dev.traindesign.service.jobs.JobClient.whatIf;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.JsonOutput;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceProcess;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes a release's fixture for {@link UpgradeTest}. It runs only when named, before a release:
 *
 * <pre>mvn verify -Dtest=none -Dsurefire.failIfNoSpecifiedTests=false -Dit.test=ReleaseRecorder -Dtraindesign.release=1.2.0</pre>
 *
 * It needs a pg_dump of version 18 or later, on the path or in -Dtraindesign.pg-dump. Extend it to any new table first.
 * A released fixture is never edited.
 */
class ReleaseRecorder {

    private static final String EXAMPLE_TEXT = new String(EXAMPLE, StandardCharsets.UTF_8);
    private static final String PLAN_TEXT =
            new String(Api.example("example1-table2-plan.json"), StandardCharsets.UTF_8);

    private final ObjectNode answers = Api.JSON.createObjectNode();
    private final CallbackListener listener = new CallbackListener(path -> path.equals("/gone") ? 410 : 200);
    private Api api;
    private String whatIfPath;

    @AfterEach
    void stopListening() {
        listener.close();
    }

    @Test
    void recordsADatabaseWithEveryKindOfRow() throws Exception {
        Path folder = Files.createDirectories(UpgradeTest.RELEASES.resolve(System.getProperty("traindesign.release")));
        TestDatabase database = TestDatabase.create();
        Map<String, String> environment = new HashMap<>(database.environment());
        environment.putAll(Map.of(
                "TRAINDESIGN_CORES",
                "1",
                "TRAINDESIGN_MAX_FAILED_RUNS",
                "1",
                "TRAINDESIGN_NODE_NAME",
                "node-1",
                "TRAINDESIGN_CALLBACK_URLS",
                listener.url("/"),
                "TRAINDESIGN_CALLBACK_SECRET",
                CallbackListener.SECRET));
        String failed;
        try (ServiceProcess service = ServiceProcess.start(environment)) {
            api = service.api();
            failed = submit(api, ENDLESS + "&name=failed&callbackUrl=" + listener.url("/gone"));
            withPlan(api, failed);
            service.kill();
        }
        try (ServiceProcess service = ServiceProcess.start(environment)) {
            api = service.api();
            until(() -> status(job(api, failed)), "FAILED"::equals);
            storeEndedWork();
            until(() -> api.get("/jobs").text(), jobs -> !jobs.contains("PENDING"));
            recordAnswers();
            String running = submit(api, "name=running&timeLimitSeconds=3&callbackUrl=" + listener.url("/ok"));
            replan("queued");
            withPlan(api, running);
            service.kill();
        }
        Files.write(folder.resolve("answers.json"), JsonOutput.write(answers));
        Files.write(folder.resolve("dump.sql"), dump(database));
    }

    private void storeEndedWork() {
        api.put("/parameter-sets/quick", "{\"maxIterations\": 2000, \"seed\": 1}");
        String odd = EXAMPLE_TEXT
                .replace("\"A\"", "\"Zürich 'Ost'; \\\\1\"")
                .replace("\"origin\": \"E\"", "\"origin\": \"D\"")
                .replace("\"cars\": 5, \"lengthFeet\": 290", "\"cars\": 5, \"lengthFeet\": 29000");
        String instanceId = api.post("/instances", odd).expect(201).id();
        succeeded(
                api,
                submit(
                        api,
                        "parameterSet=quick&instanceId=" + instanceId + "&name="
                                + URLEncoder.encode("Dienstag – früh", StandardCharsets.UTF_8),
                        new byte[0]));
        String keyed = submit(api.with("Idempotency-Key", UpgradeTest.KEY), UpgradeTest.KEYED_QUERY);
        succeeded(api, keyed);
        succeeded(api, submit(api, "algorithm=paper&maxIterations=200&name=paper", Api.example("example1.csv")));
        succeeded(api, submit(api, "maxIterations=100&name=follower&startFromJob=" + keyed, new byte[0]));
        succeeded(api, replan("replanned"));
        succeeded(api, submit(api, "maxIterations=500&name=timed", Api.example("example1-timed.json")));
        succeeded(api, submit(api, "maxIterations=500&name=own-rules", timedExampleWithOwnRules()));
        String whatIf = whatIf(api, keyed, "{\"costs\": {\"trainStart\": 900}}", "{\"maxIterations\": 200}");
        answered(api, whatIf);
        whatIfPath = "/what-ifs/" + whatIf;

        String stopped = submit(api, ENDLESS + "&name=stopped&callbackUrl=" + listener.url("/ok"));
        withPlan(api, stopped);
        api.post("/jobs/" + submit(api, "name=cancelled") + "/stop").expect(200);
        keepTheSuitesSmallestInstance();
        api.post("/jobs/" + stopped + "/stop").expect(200);

        String experiment =
                api.post("/experiments", """
                {"name": "two budgets", "instanceIds": ["%s"], "grid": {"maxIterations": [10, 100]}, "seeds": [1]}""".formatted(instanceId)).expect(202).id();
        until(() -> status(api.get("/experiments/" + experiment).json()), "SUCCEEDED"::equals);
    }

    /** Each rule differs from its default, and some are tight enough to be reached or to keep a block out. */
    private static byte[] timedExampleWithOwnRules() {
        ObjectNode instance = (ObjectNode) Api.JSON.readTree(Api.example("example1-timed.json"));
        instance.put("name", "Example 1, with own rules");
        instance.withObject("/stations/0").put("maxTrainsWorked", 2);
        instance.withObject("/stations/2").put("terminal", false).put("maxSwappedCars", 0);
        instance.withObject("/stations/3").put("maxSwappedCars", 20).put("swapCostPerCar", 1.5);
        instance.withObject("/links/4").put("maxWeightTonsReverse", 4500);
        instance.withObject("/blocks/0").put("missedCarCost", 10);
        instance.withObject("/blocks/2").put("maxSwaps", 0);
        instance.withObject("/limits").put("milesPerTrain", 700).put("reversalsPerTrain", 1);
        return JsonOutput.write(instance);
    }

    /** Called while the only worker is busy, so that none of the suite's jobs begins. */
    private void keepTheSuitesSmallestInstance() {
        JsonNode suite = api.get("/experiments/"
                        + api.post(
                                        "/experiments",
                                        "{\"suite\": \"table8\", \"seeds\": [1], \"parameters\": {\"maxIterations\": 1}}")
                                .expect(202)
                                .id())
                .json();
        api.delete("/experiments/" + suite.get("id").asString()).expect(204);
        suite.get("cells")
                .valueStream()
                .skip(1)
                .forEach(cell -> api.delete(
                                "/instances/" + cell.get("instanceId").asString())
                        .expect(204));
    }

    private String replan(String name) {
        return api.post("/jobs", """
                {"name": "%s", "instance": %s, "startPlan": %s, "pinnedTrains": [%s],
                 "parameters": {"maxIterations": 500, "changePenalty": 50}}""".formatted(
                                name,
                                EXAMPLE_TEXT.replace("\"b4\"", "\"b8\""),
                                PLAN_TEXT,
                                Api.JSON.readTree(PLAN_TEXT).at("/trains/0/id")))
                .expect(202)
                .id();
    }

    private void recordAnswers() {
        record("/parameter-sets/quick");
        for (JsonNode instance : api.get("/instances").json().get("items")) {
            String path = "/instances/" + instance.get("id").asString();
            JsonNode proven = until(
                    () -> api.get(path + "/bound").expect(200).json(),
                    bound -> !bound.get("tightening").asBoolean());
            answers.putObject(path + "/bound").set("lowerBound", proven.get("lowerBound"));
            Stream.of("", "/file").forEach(part -> record(path + part));
        }
        // Its range rests on the bounds, which have settled by now.
        record(whatIfPath);
        for (JsonNode job : api.get("/jobs").json().get("items")) {
            String path = "/jobs/" + job.get("id").asString();
            Stream.of("", "/runs").forEach(part -> record(path + part));
            if (job.has("bestCost")) {
                record(path + "/solution");
            }
        }
        api.get("/experiments")
                .json()
                .get("items")
                .forEach(experiment ->
                        record("/experiments/" + experiment.get("id").asString()));
    }

    private void record(String path) {
        answers.set(path, api.get(path).expect(200).json());
    }

    /** Plain SQL that JDBC can run: no comments, which name this machine's packages, and none of psql's commands. */
    private static List<String> dump(TestDatabase database) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        System.getProperty("traindesign.pg-dump", "pg_dump"),
                        "--column-inserts",
                        "--no-owner",
                        "--no-privileges",
                        "--encoding=UTF8",
                        "--username=" + database.username(),
                        database.url().substring("jdbc:".length()))
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        command.environment().put("PGPASSWORD", database.password());
        Process dump = command.start();
        String sql = new String(dump.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(dump.waitFor()).isZero();
        return sql.lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("--") && !line.startsWith("\\"))
                .toList();
    }
}
