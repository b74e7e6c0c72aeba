package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.jobs.internal.http.JobRequestJson;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class BadSubmissionsTest extends ServiceTest {

    private static final String INSTANCE = new String(EXAMPLE, StandardCharsets.UTF_8);
    private static final String NOBODY = "00000000-0000-4000-8000-000000000000";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            timeLimitSeconds=-1               | timeLimitSeconds | too low
            timeLimitSeconds=NaN              | timeLimitSeconds | number
            timeLimitSeconds=1e400            | timeLimitSeconds | too
            maxIterations=0                   | maxIterations    | too low
            threads=100000                    | threads          | too high
            seed=1&seed=2                     | seed             | more than once
            timeLimit=5                       | timeLimit        | timeLimitSeconds
            algorithm=anneal                  | algorithm        | annealing
            coolingFactor=0.5                 | coolingFactor    | paper
            changePenalty=5                   | changePenalty    | start plan
            parameterSet=nowhere              | parameterSet     | parameter set
            pinnedTrains=T1                   | pinnedTrains     | no start plan
            startFromJob=7                    | startFromJob     | not an id
            startFromJob=00000000-0000-4000-8000-000000000000 | startFromJob | no such job
            instanceId=00000000-0000-4000-8000-000000000000   | instanceId   | both
            name=a%0Ab                        | name             | control character
            """)
    void nonsenseInTheQueryIsNamed(String query, String parameter, String words) {
        JsonNode errors = refused(() -> api.post("/jobs?" + query, EXAMPLE));
        assertThat(errors).hasSize(1);
        assertThat(errors.at("/0/parameter").asString()).isEqualTo(parameter);
        assertThat(errors.toString()).contains(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {}                                             | /instance
            {"instance": null}                             | /instance
            {"instance": 5}                                | /instance
            {"instanceId": "x"}                            | /instanceId
            {"instanceId": "NOBODY"}                       | /instanceId
            {"startFromJob": "NOBODY"}                     | /startFromJob
            {"instance": INSTANCE, "paramters": {}}        | /paramters
            {"instance": INSTANCE, "parameters": []}       | /parameters
            {"instance": INSTANCE, "name": "a\\u0000"}     | /name
            {"instance": INSTANCE, "parameterSet": "\\u0000x"} | /parameterSet
            {"instance": INSTANCE, "startPlan": 1}         | /startPlan
            {"instance": INSTANCE, "pinnedTrains": "T1"}   | /pinnedTrains
            {"instance": INSTANCE, "pinnedTrains": [null]} | /pinnedTrains/0
            {"instance": INSTANCE, "pinnedTrains": [{"id": "T", "route": ["A", "C"]}]} | /pinnedTrains/0
            """)
    void nonsenseInTheBodyIsNamed(String body, String pointer) {
        JsonNode errors =
                refused(() -> api.post("/jobs", body.replace("NOBODY", NOBODY).replace("INSTANCE", INSTANCE)));
        assertThat(errors).extracting(error -> error.path("pointer").asString()).containsOnly(pointer);
    }

    @Test
    void theFaultsOfEveryPartComeTogether() {
        String body = "{\"instance\": " + INSTANCE.replace("\"origin\": \"A\"", "\"origin\": \"Z\"")
                + ", \"parameters\": {\"seed\": \"x\"}, \"nme\": 1}";
        JsonNode errors = refused(() -> api.post("/jobs?threads=0", body));
        assertThat(errors)
                .extracting(error -> error.path("pointer").asString()
                        + error.path("parameter").asString())
                .containsExactlyInAnyOrder("/nme", "/instance/blocks/2/origin", "/parameters/seed", "threads");
    }

    @Test
    void anEmptyOrCutOffFileIsRefused() {
        assertThat(refused(() -> api.post("/jobs", "")).toString()).contains("empty");
        Random random = new Random(1);
        for (byte[] file : List.of(
                EXAMPLE, JobRequestJson.EXAMPLE.getBytes(StandardCharsets.UTF_8), Api.example("example1.csv"))) {
            for (int i = 0; i < 8; i++) {
                byte[] cut = Arrays.copyOf(file, 1 + random.nextInt(file.length * 3 / 4));
                assertThat(refused(() -> api.post("/jobs", cut))).isNotEmpty();
            }
        }
    }

    @Test
    void otherRoutesRefuseNonsenseToo() {
        for (String query : List.of("status=DONE", "instanceId=5", "size=0", "page=-1", "colour=red")) {
            api.get("/jobs?" + query).expect(400);
        }
        for (String wait : List.of("-1", "3601", "NaN", "soon")) {
            assertThat(api.get("/jobs/" + NOBODY + "?waitSeconds=" + wait)
                            .expect(400)
                            .json()
                            .at("/errors/0/parameter")
                            .asString())
                    .isEqualTo("waitSeconds");
        }
        api.get("/jobs/seven").expect(404);
        api.post("/jobs/" + NOBODY + "/stop", "").expect(404);
        api.with("Accept", "text/event-stream")
                .get("/jobs/" + NOBODY + "/events")
                .expect(404);
        refused(() -> api.with("Idempotency-Key", "k".repeat(256)).post("/jobs", EXAMPLE));
    }

    /** The errors of a 400 that stored nothing. */
    private JsonNode refused(Supplier<Reply> request) {
        long before = api.get("/instances?size=1").json().get("totalItems").asLong();
        JsonNode errors = request.get().expect(400).json().get("errors");
        assertThat(errors)
                .allMatch(error -> !error.get("message").asString().isEmpty()
                        && !error.get("remedy").asString().isEmpty());
        assertThat(api.get("/instances?size=1").json().get("totalItems").asLong())
                .isEqualTo(before);
        return errors;
    }
}
