package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.until;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.jobs.internal.queue.Housekeeping;
import dev.traindesign.testing.ServiceTest;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;
import org.springframework.test.context.TestPropertySource;
import tools.jackson.databind.JsonNode;

/** How clients learn of a job's end: by a callback, or by waiting on a node that has few connections. */
@TestPropertySource(properties = {"server.tomcat.max-connections=20", "traindesign.workers=1"})
class NotificationTest extends ServiceTest {

    private static final Map<String, Integer> STATUSES = new ConcurrentHashMap<>();
    private static final CallbackListener LISTENER = new CallbackListener(path -> STATUSES.getOrDefault(path, 204));

    @Autowired
    private JdbcClient jdbc;

    @Autowired
    private Housekeeping housekeeping;

    @DynamicPropertySource
    static void callbacks(DynamicPropertyRegistry settings) {
        settings.add("traindesign.callback-urls", () -> LISTENER.url("/hooks"));
        settings.add("traindesign.callback-secret", () -> CallbackListener.SECRET);
    }

    @AfterAll
    static void stopListening() {
        LISTENER.close();
    }

    @Test
    void anEndIsAnnouncedOnceAndSigned() throws GeneralSecurityException {
        String id = submit(
                api, ENDLESS + "&name=%C5%81%C3%B3d%C5%BA&callbackUrl=" + LISTENER.url("/hooks/x/../end?ticket=7"));
        JsonNode running = withPlan(api, id);
        assertThat(running.get("callbackUrl").asString()).isEqualTo(LISTENER.url("/hooks/end?ticket=7"));
        assertThat(running.at("/callback/status").asString()).isEqualTo("WAITING");

        api.post("/jobs/" + id + "/stop").expect(200);
        assertThat(callback(id, "DELIVERED").get("attempts").asInt()).isOne();
        assertThat(LISTENER.calls("/hooks/end?ticket=7")).hasSize(1);
        JsonNode event = LISTENER.calls("/hooks/end?ticket=7").get(0).verified();
        assertThat(event.get("type").asString()).isEqualTo("job.ended");
        assertThat(event.get("timestamp")).isEqualTo(job(api, id).get("endedAt"));
        assertThat(event.at("/data/name").asString()).isEqualTo("Łódź");
        assertThat(event.at("/data/status").asString()).isEqualTo("SUCCEEDED");
    }

    @Test
    void aRedirectIsNotFollowedButTriedAgainUnderTheSameId() {
        String id = answeredWith("/hooks/redirect", 307);
        assertThat(failure(id).get("error").asString()).contains("307", "not followed");
        STATUSES.remove("/hooks/redirect");

        assertThat(callback(id, "DELIVERED").has("error")).isFalse();
        assertThat(LISTENER.calls("/moved")).isEmpty();
        assertThat(LISTENER.calls("/hooks/redirect")).hasSizeGreaterThan(1).allSatisfy(call -> {
            call.verified();
            assertThat(call.headers().getFirst("webhook-id")).isEqualTo("msg_" + id);
        });
    }

    @Test
    void aBusyReceiverIsLeftAloneAndItsJobKeptUntilTheLastAttempt() {
        String id = answeredWith("/hooks/busy", 503);
        JsonNode pending = failure(id);
        assertThat(Instant.parse(pending.get("nextAttemptAt").asString()))
                .isAfter(Instant.parse(pending.get("lastAttemptAt").asString()).plusSeconds(599));
        housekeeping.removeEndedBefore(Instant.now().plusSeconds(60));

        jdbc.sql("update job set callback_attempts = 24, callback_due_at = now() where id = ?::uuid")
                .param(id)
                .update();
        assertThat(callback(id, "FAILED").get("attempts").asInt()).isEqualTo(25);
        housekeeping.removeEndedBefore(Instant.now().plusSeconds(60));
        api.get("/jobs/" + id).expect(404);
    }

    @Test
    void aReceiverThatIsGoneIsNotAskedAgain() {
        assertThat(callback(answeredWith("/hooks/gone", 410), "FAILED")
                        .get("attempts")
                        .asInt())
                .isOne();
    }

    @Test
    void aUrlThatIsNoLongerListedIsNotCalled() {
        String id = submit(api, ENDLESS + "&callbackUrl=" + LISTENER.url("/hooks"));
        jdbc.sql("update job set callback_url = ? where id = ?::uuid")
                .params(LISTENER.url("/unlisted"), id)
                .update();
        api.post("/jobs/" + id + "/stop").expect(200);
        assertThat(failure(id).get("error").asString()).contains("TRAINDESIGN_CALLBACK_URLS");
        assertThat(LISTENER.calls("/unlisted")).isEmpty();
    }

    @Test
    void anyOtherUrlIsRefused() {
        JsonNode fault = api.post("/jobs?callbackUrl=" + LISTENER.url("/hooks/../admin"), EXAMPLE)
                .expect(400)
                .json()
                .at("/errors/0");
        assertThat(fault.get("parameter").asString()).isEqualTo("callbackUrl");
    }

    @Test
    void waitersThatHaveLeftDoNotUseUpTheConnections() throws IOException {
        String id = submit(api, ENDLESS);
        for (int i = 0; i < 60; i++) {
            try (Socket client =
                    new Socket(InetAddress.getLoopbackAddress(), api.uri("/").getPort())) {
                client.getOutputStream()
                        .write(("GET /jobs/" + id + "?waitSeconds=3600 HTTP/1.1\r\nHost: localhost\r\n\r\n")
                                .getBytes(StandardCharsets.US_ASCII));
            }
        }
        // A new connection, which is accepted only after all of those.
        try (Socket probe =
                new Socket(InetAddress.getLoopbackAddress(), api.uri("/").getPort())) {
            probe.setSoTimeout(60_000);
            probe.getOutputStream()
                    .write("GET /actuator/health/liveness HTTP/1.0\r\n\r\n".getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(probe.getInputStream().readAllBytes(), StandardCharsets.US_ASCII))
                    .contains("UP");
        }
        assertThat(api.post("/jobs/" + id + "/stop")
                        .expect(200)
                        .json()
                        .get("stopRequested")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aSingleJobTakesTheFirstWorkerThatAnExperimentFrees() {
        String experiment = api.post("/experiments", """
            {"instanceIds": ["%s"], "parameters": {"timeLimitSeconds": 3000}, "seeds": [1, 2, 3, 4]}""".formatted(
                                api.post("/instances", EXAMPLE).id()))
                .expect(202)
                .id();
        String running = "/jobs?status=RUNNING&experimentId=" + experiment;
        String first = until(() -> api.get(running).json().at("/items/0/id").asString(""), id -> !id.isEmpty());
        String single = submit(api, "maxIterations=10");
        api.post("/jobs/" + first + "/stop").expect(200);
        succeeded(api, single);
        api.delete("/experiments/" + experiment).expect(204);
    }

    private String answeredWith(String path, int status) {
        STATUSES.put(path, status);
        return api.post("/jobs", """
                {"instance": %s, "parameters": {"maxIterations": 10}, "callbackUrl": "%s"}""".formatted(new String(EXAMPLE, StandardCharsets.UTF_8), LISTENER.url(path)))
                .expect(202)
                .id();
    }

    private JsonNode callback(String id, String status) {
        return until(
                () -> job(api, id).get("callback"),
                callback -> callback.get("status").asString().equals(status));
    }

    private JsonNode failure(String id) {
        return until(() -> job(api, id).get("callback"), callback -> callback.has("error"));
    }
}
