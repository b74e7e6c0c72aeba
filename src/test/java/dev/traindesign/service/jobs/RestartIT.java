package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.CLOSURE;
import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.EXAMPLE;
import static dev.traindesign.service.jobs.JobClient.answered;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.runs;
import static dev.traindesign.service.jobs.JobClient.status;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.until;
import static dev.traindesign.service.jobs.JobClient.verified;
import static dev.traindesign.service.jobs.JobClient.whatIf;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceProcess;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** One node on its embedded database, as a newcomer runs it, with a small heap. */
class RestartIT {

    @Test
    void everythingIsThereAfterAKillAndAfterARestart(@TempDir Path folder) throws GeneralSecurityException {
        AtomicInteger answer = new AtomicInteger(503);
        CallbackListener listener = new CallbackListener(path -> answer.get());
        Map<String, String> environment = Map.of(
                "TRAINDESIGN_DATA_DIR",
                folder.toString(),
                "TRAINDESIGN_CORES",
                "1",
                "TRAINDESIGN_BOUND_TIME_LIMIT",
                "2s",
                "TRAINDESIGN_SEARCH_HEAP",
                "20MB",
                "TRAINDESIGN_CALLBACK_URLS",
                listener.url("/"),
                "TRAINDESIGN_CALLBACK_SECRET",
                CallbackListener.SECRET);
        ServiceProcess service = ServiceProcess.start(environment);
        try (listener) {
            Api api = service.api();
            byte[] large = InstanceFiles.write(withStations(4000), FileFormat.JSON);
            assertThat(api.post("/jobs", large).expect(413).text()).contains("MB of heap", "-Xmx");
            assertThat(api.get("/instances").json().get("totalItems").asInt()).isZero();

            String done = submit(api, "maxIterations=500&callbackUrl=" + listener.url("/done"));
            JsonNode job = succeeded(api, done);
            List<JsonNode> stored = stored(api, job);
            JsonNode before = answered(api, whatIf(api, done, CLOSURE, "{\"maxIterations\": 200}"));
            String running = submit(api, ENDLESS);
            withPlan(api, running);
            String queued = submit(api, "maxIterations=500");
            String waiting = whatIf(api, done, CLOSURE, before.get("parameters").toString());

            assertThat(job(api, done).at("/callback/status").asString()).isEqualTo("PENDING");
            service.kill();
            answer.set(200);
            int refused = listener.calls("/done").size();
            service = ServiceProcess.start(environment);
            Api afterKill = service.api();
            assertThat(stored(afterKill, job)).isEqualTo(stored);
            until(() -> outcomes(afterKill, running), List.of("LOST", "RUNNING")::equals);
            assertThat(status(job(afterKill, queued)))
                    .as("the job behind the lost one")
                    .isEqualTo("QUEUED");

            until(() -> job(afterKill, done).at("/callback/status").asString(), "DELIVERED"::equals);
            assertThat(listener.calls("/done")
                            .get(refused)
                            .verified()
                            .at("/data/id")
                            .asString())
                    .isEqualTo(done);

            service.close();
            service = ServiceProcess.start(environment);
            Api afterRestart = service.api();
            assertThat(stored(afterRestart, job)).isEqualTo(stored);
            until(() -> outcomes(afterRestart, running), List.of("LOST", "HANDED_BACK", "RUNNING")::equals);
            afterRestart.post("/jobs/" + running + "/stop").expect(200);
            verified(afterRestart, succeeded(afterRestart, running), EXAMPLE);
            verified(afterRestart, succeeded(afterRestart, queued), EXAMPLE);
            assertThat(List.of(before.get("id").asString(), waiting))
                    .as("a what-if that had ended, and its repeat that was waiting")
                    .allSatisfy(id -> assertThat(answered(afterRestart, id).get("costDifference"))
                            .isEqualTo(before.get("costDifference")));
        } finally {
            service.close();
        }
    }

    /** All but the bound, which may tighten. */
    private static List<JsonNode> stored(Api api, JsonNode job) {
        JsonNode solution = verified(api, job, EXAMPLE);
        return List.of(
                api.get("/instances/" + job.get("instanceId").asString() + "/file")
                        .expect(200)
                        .json(),
                runs(api, job.get("id").asString()),
                solution.get("trains"),
                solution.get("blocks"));
    }

    private static Instance withStations(int count) {
        String more = IntStream.range(0, count)
                .mapToObj(i -> "{\"id\": \"S" + i + "\", \"swapCost\": 1},")
                .collect(Collectors.joining());
        return InstanceFiles.read(
                        new String(EXAMPLE, StandardCharsets.UTF_8)
                                .replace("\"stations\": [", "\"stations\": [" + more)
                                .getBytes(StandardCharsets.UTF_8),
                        InputLimits.DEFAULT)
                .instance();
    }
}
