package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.verified;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.TrainDesignService;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** This build opens every release's database, whole. The fixtures are never edited: a failure here is a user's loss. */
class UpgradeTest {

    static final Path RELEASES = Path.of("src", "test", "resources", "releases");
    static final String KEY = "sent-before-the-upgrade";
    static final String KEYED_QUERY = "maxIterations=2000&seed=1&name=keyed";

    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            return folders.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void answersAsTheReleaseDidAndFinishesItsJobs(Path release) throws IOException, SQLException {
        TestDatabase database = restore(release.resolve("dump.sql"));
        try (ConfigurableApplicationContext service = new SpringApplicationBuilder(TrainDesignService.class)
                .run(
                        "--server.port=0",
                        "--logging.level.root=warn",
                        "--spring.datasource.url=" + database.url(),
                        "--spring.datasource.username=" + database.username(),
                        "--spring.datasource.password=" + database.password())) {
            Api api = new Api(service.getEnvironment().getRequiredProperty("local.server.port", Integer.class));
            JsonNode answers = answers(release);
            assertThat(answers.propertyNames()).anyMatch(path -> path.endsWith("/solution"));
            answers.forEachEntry((path, then) -> {
                assertHolds(path, api.get(path).expect(200).json(), then);
                if (path.endsWith("/solution")) {
                    api.get(path + "?format=csv").expect(200);
                }
            });

            for (String name : List.of("running", "queued")) {
                JsonNode job = succeeded(api, idOf(api, name));
                verified(
                        api,
                        job,
                        api.get("/instances/" + job.get("instanceId").asString() + "/file")
                                .bytes());
            }
            assertThat(outcomes(api, idOf(api, "running"))).containsExactly("LOST", "SUCCEEDED");
            assertThat(api.get("/jobs/" + idOf(api, "queued") + "/solution")
                            .json()
                            .at("/replanning/pinnedTrains"))
                    .hasSize(1);
            assertThat(submit(api.with("Idempotency-Key", KEY), KEYED_QUERY)).isEqualTo(idOf(api, "keyed"));
            succeeded(api, submit(api, "parameterSet=quick&startFromJob=" + idOf(api, "replanned"), new byte[0]));
        }
    }

    /** The test above holds the dump to these answers, so it guards only what they show. */
    @Test
    void theNewestReleaseHoldsATimedJobOwnRulesAWhatIfAndACallback() throws IOException {
        List<Path> releases = releases();
        JsonNode answers = answers(releases.get(releases.size() - 1));

        assertThat(solution(answers, "timed").at("/trains/0/departureMinutes")).isNotEmpty();
        assertThat(solution(answers, "own-rules").path("limitsReached")).isNotEmpty();
        JsonNode ownRules = answers.path(
                "/instances/" + job(answers, "own-rules").get("instanceId").asString() + "/file");
        Map.of(
                        "stations",
                        List.of(
                                "terminal",
                                "maxTrainsWorked",
                                "maxSwappedCars",
                                "swapCostPerCar",
                                "workTracks",
                                "swapMinutes"),
                        "links",
                        List.of("maxWeightTonsReverse", "speedMph"),
                        "blocks",
                        List.of("missedCarCost", "maxSwaps", "readyMinute", "dueHours"),
                        "limits",
                        List.of("milesPerTrain", "reversalsPerTrain"))
                .forEach((owner, fields) -> assertThat(fields)
                        .allMatch(field -> ownRules.path(owner).findValue(field) != null));
        assertThat(answers.propertyNames())
                .anyMatch(path ->
                        path.startsWith("/what-ifs/") && answers.get(path).has("costDifference"));
        assertThat(job(answers, "stopped").at("/callback/status").asString()).isEqualTo("DELIVERED");
    }

    private static JsonNode answers(Path release) throws IOException {
        return Api.JSON.readTree(Files.readAllBytes(release.resolve("answers.json")));
    }

    private static JsonNode job(JsonNode answers, String name) {
        return answers.valueStream()
                .filter(answer -> answer.path("name").asString("").equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static JsonNode solution(JsonNode answers, String name) {
        return answers.path("/jobs/" + job(answers, name).get("id").asString() + "/solution");
    }

    private static TestDatabase restore(Path dump) throws IOException, SQLException {
        TestDatabase database = TestDatabase.create();
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            statement.execute(Files.readString(dump));
        }
        JdbcClient sql = JdbcClient.create(
                new DriverManagerDataSource(database.url(), database.username(), database.password()));
        assertThat(sql.sql("select tablename from pg_tables where schemaname = 'public'")
                        .query(String.class)
                        .list())
                .contains("job")
                .allSatisfy(table -> assertThat(sql.sql("select count(*) from " + table)
                                .query(Long.class)
                                .single())
                        .as("rows in %s", table)
                        .isPositive());
        return database;
    }

    /** Everything that was there is there still. A later release may add fields, and prove a higher bound. */
    private static void assertHolds(String place, JsonNode now, JsonNode then) {
        if (then.isObject()) {
            then.forEachEntry((name, value) -> assertHolds(place + "/" + name, now.path(name), value));
        } else if (then.isArray()) {
            assertThat(now.isArray() ? now.size() : -1)
                    .as("length of %s", place)
                    .isEqualTo(then.size());
            IntStream.range(0, then.size()).forEach(i -> assertHolds(place + "/" + i, now.get(i), then.get(i)));
        } else if (place.endsWith("/lowerBound")) {
            assertThat(now.decimalValue()).as(place).isGreaterThanOrEqualTo(then.decimalValue());
        } else if (place.endsWith("/gapPercent") || place.endsWith("/avoidableGapPercent")) {
            assertThat(now.decimalValue()).as(place).isLessThanOrEqualTo(then.decimalValue());
        } else {
            assertThat(now).as(place).isEqualTo(then);
        }
    }

    private static String idOf(Api api, String name) {
        return api.get("/jobs?name=" + name)
                .expect(200)
                .json()
                .at("/items/0/id")
                .asString();
    }
}
