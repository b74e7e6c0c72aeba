package dev.traindesign.service.jobs;

import static dev.traindesign.service.jobs.JobClient.ENDLESS;
import static dev.traindesign.service.jobs.JobClient.outcomes;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.withPlan;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceProcess;
import dev.traindesign.testing.TestDatabase;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URL;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Times status polls while every worker searches. It runs only when named, as docs/reliability.md shows. */
class PollingBenchmark {

    private static final int CLIENTS = 20;

    @Test
    void pollsWhileEveryWorkerIsBusy() throws Exception {
        System.setProperty("http.maxConnections", Integer.toString(CLIENTS));
        Map<String, String> environment = new HashMap<>(TestDatabase.create().environment());
        environment.put("TRAINDESIGN_CORES", "2");
        try (ServiceProcess service =
                ServiceProcess.start(environment, "-XX:TieredStopAtLevel=4", "-XX:ActiveProcessorCount=2")) {
            Api api = service.api();
            List<String> ids = Stream.generate(() -> submit(api, ENDLESS, Api.example("p40_80D.json")))
                    .limit(2)
                    .toList();
            ids.forEach(id -> withPlan(api, id));
            measure("At first, 10 a second each", api, ids, 10, 100);
            measure("Next, 10 a second each", api, ids, 15, 100);
            measure("Then with no pause", api, ids, 15, 0);
            ids.forEach(
                    id -> assertThat(outcomes(api, id)).as("heartbeats held").containsExactly("RUNNING"));
        }
    }

    /** The clients share the service's cores, so they use the JDK's lightest client. */
    private static void poll(URL job) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) job.openConnection();
        assertThat(connection.getResponseCode()).isEqualTo(200);
        try (InputStream answer = connection.getInputStream()) {
            answer.readAllBytes();
        }
    }

    private static void measure(String label, Api api, List<String> ids, int seconds, int pauseMillis)
            throws Exception {
        long end = System.nanoTime() + Duration.ofSeconds(seconds).toNanos();
        List<Callable<List<Double>>> clients = IntStream.range(0, CLIENTS)
                .<Callable<List<Double>>>mapToObj(client -> () -> {
                    URL job = api.uri("/jobs/" + ids.get(client % 2)).toURL();
                    List<Double> millis = new ArrayList<>();
                    while (System.nanoTime() - end < 0) {
                        long began = System.nanoTime();
                        poll(job);
                        long took = System.nanoTime() - began;
                        millis.add((double) took / 1e6);
                        LockSupport.parkNanos(pauseMillis * 1_000_000L - took);
                    }
                    return millis;
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(CLIENTS);
        List<Double> all = new ArrayList<>();
        try {
            for (Future<List<Double>> client : pool.invokeAll(clients)) {
                all.addAll(client.get());
            }
        } finally {
            pool.shutdownNow();
        }
        Collections.sort(all);
        System.out.printf(
                "%s: %d polls, median %.1f ms, p99 %.1f ms, worst %.1f ms%n",
                label, all.size(), all.get(all.size() / 2), all.get(all.size() * 99 / 100), all.get(all.size() - 1));
    }
}
