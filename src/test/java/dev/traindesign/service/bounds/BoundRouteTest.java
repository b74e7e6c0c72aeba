package dev.traindesign.service.bounds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BoundRouteTest extends ServiceTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    /** The name makes the content new, whatever other tests have uploaded. */
    private String upload(String name) {
        return api.post("/instances?name=" + name, Api.example("example1.json"))
                .expect(201)
                .id();
    }

    private JsonNode bound(String instance) {
        return api.get("/instances/" + instance + "/bound").expect(200).json();
    }

    private JsonNode finalBound(String instance) {
        return await().atMost(PATIENCE)
                .until(() -> bound(instance), bound -> !bound.get("tightening").asBoolean());
    }

    @Test
    void answersAtOnceThenTightensAndIsSharedByEqualInstances() {
        String name = UUID.randomUUID().toString();
        String first = upload(name);
        assertThat(bound(first).get("lowerBound").decimalValue()).isPositive();

        JsonNode last = finalBound(first);
        assertThat(last.get("lowerBound").decimalValue()).isBetween(new BigDecimal(46_000), new BigDecimal(47_193));

        String second = upload(name);
        assertThat(bound(second)).isEqualTo(last);
        api.delete("/instances/" + first).expect(204);
        api.get("/instances/" + first + "/bound").expect(404);
        assertThat(bound(second)).isEqualTo(last);
    }

    @Test
    void aFinishedJobShowsTheBoundProvenAfterIt() {
        String instance = upload(UUID.randomUUID().toString());
        String job = "/jobs/"
                + api.post("/jobs?maxIterations=100&instanceId=" + instance)
                        .expect(202)
                        .id();
        await().atMost(PATIENCE)
                .until(() -> api.get(job).json().get("status").asString().equals("SUCCEEDED"));

        JsonNode proven = finalBound(instance).get("lowerBound");
        assertThat(api.get(job).json().get("lowerBound")).isEqualTo(proven);
        assertThat(api.get(job + "/solution").json().get("lowerBound")).isEqualTo(proven);
    }

    @Test
    void aJobEndsAtAGapThatOnlyTighteningProves() {
        String instance = upload(UUID.randomUUID().toString());
        String job = "/jobs/"
                + api.post("/jobs?timeLimitSeconds=120&targetGapPercent=2&instanceId=" + instance)
                        .expect(202)
                        .id();

        JsonNode ended = await().atMost(PATIENCE).until(() -> api.get(job).json(), now -> now.has("stopReason"));
        assertThat(ended.get("stopReason").asString()).isEqualTo("TARGET_GAP");
        assertThat(ended.get("gapPercent").doubleValue()).isBetween(0.0, 2.0);
    }
}
