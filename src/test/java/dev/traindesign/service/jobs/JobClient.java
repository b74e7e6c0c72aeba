package dev.traindesign.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/** The steps that tests of jobs share. */
public final class JobClient {

    static final byte[] EXAMPLE = Api.example("example1.json");

    /** Long enough that only a stop ends it. */
    static final String ENDLESS = "timeLimitSeconds=3000";

    /** A what-if's changes to the example. */
    public static final String CLOSURE = "{\"links\": [{\"from\": \"C\", \"to\": \"D\", \"maxTrains\": 0}]}";

    private JobClient() {}

    public static String whatIf(Api api, String jobId, String changes, String parameters) {
        String body = "{\"changes\": " + changes + ", \"parameters\": " + parameters + "}";
        return api.post("/jobs/" + jobId + "/what-ifs", body).expect(202).id();
    }

    public static JsonNode answered(Api api, String whatIfId) {
        return until(() -> api.get("/what-ifs/" + whatIfId).expect(200).json(), seen -> seen.has("costDifference"));
    }

    public static String submit(Api api, String query) {
        return submit(api, query, EXAMPLE);
    }

    public static String submit(Api api, String query, byte[] body) {
        return api.post("/jobs?" + query, body).expect(202).json().get("id").asString();
    }

    public static JsonNode job(Api api, String id) {
        return api.get("/jobs/" + id).expect(200).json();
    }

    static String status(JsonNode job) {
        return job.get("status").asString();
    }

    public static JsonNode succeeded(Api api, String id) {
        JsonNode job = until(
                () -> api.get("/jobs/" + id + "?waitSeconds=20").expect(200).json(), seen -> seen.has("endedAt"));
        assertThat(status(job)).as("%s", job).isEqualTo("SUCCEEDED");
        return job;
    }

    static JsonNode withPlan(Api api, String id) {
        return until(() -> job(api, id), job -> job.has("bestCost"));
    }

    static JsonNode runs(Api api, String id) {
        return api.get("/jobs/" + id + "/runs").expect(200).json();
    }

    static List<String> outcomes(Api api, String id) {
        return runs(api, id)
                .valueStream()
                .map(run -> run.get("outcome").asString())
                .toList();
    }

    static <T> T until(Callable<T> read, Predicate<T> holds) {
        return await().atMost(Duration.ofMinutes(3))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(100))
                .pollInSameThread()
                .until(read, holds);
    }

    /** Prices the job's solution from scratch in this process, and holds it to the costs that the service states. */
    public static JsonNode verified(Api api, JsonNode job, byte[] instanceFile) {
        Reply solution =
                api.get("/jobs/" + job.get("id").asString() + "/solution").expect(200);
        Evaluation evaluation = new Evaluator(
                        InstanceFiles.read(instanceFile, InputLimits.DEFAULT).instance())
                .evaluate(PlanFiles.read(solution.bytes(), InputLimits.DEFAULT));
        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.cost().total())
                .isEqualByComparingTo(solution.json().at("/cost/total").decimalValue())
                .isEqualByComparingTo(job.get("bestCost").decimalValue());
        return solution.json();
    }

    /** Sends the requests all at once. */
    static List<Reply> together(int count, Function<Integer, Reply> request) {
        ExecutorService clients = Executors.newFixedThreadPool(count);
        CountDownLatch ready = new CountDownLatch(count);
        try {
            List<Callable<Reply>> calls = IntStream.range(0, count)
                    .<Callable<Reply>>mapToObj(i -> () -> {
                        ready.countDown();
                        ready.await();
                        return request.apply(i);
                    })
                    .toList();
            List<Reply> replies = new ArrayList<>();
            for (Future<Reply> reply : clients.invokeAll(calls)) {
                replies.add(reply.get());
            }
            return replies;
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        } finally {
            clients.shutdownNow();
        }
    }
}
