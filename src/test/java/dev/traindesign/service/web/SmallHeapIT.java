package dev.traindesign.service.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceProcess;
import dev.traindesign.testing.TestDatabase;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The packaged jar with 512 MB of heap, which ends at the first OutOfMemoryError. It prints how long each refusal took. */
class SmallHeapIT {
    private static final byte[] EXAMPLE = Api.example("example1.json");
    private static final int MB = 1 << 20;

    private static ServiceProcess service;
    private static Api api;

    @BeforeAll
    static void start() {
        Map<String, String> settings = new HashMap<>(TestDatabase.create().environment());
        settings.put("TRAINDESIGN_MAX_LINKS", "30000");
        service = ServiceProcess.start(settings, "-Xmx512m", "-XX:+ExitOnOutOfMemoryError", "-XX:TieredStopAtLevel=4");
        api = service.api();
    }

    @AfterEach
    void theServiceCarriesOn() {
        api.post("/instances", EXAMPLE).expect(201);
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aBodyPastTheLimitIsRefusedHoweverItIsSent() {
        byte[] body = LargeInputs.padded(EXAMPLE, 40 * MB + 1);
        for (String path : List.of("/instances", "/jobs")) {
            refused("40 MB and a byte", 413, "bytes", () -> api.post(path, body));
            refused("the same, multipart", 413, "bytes", () -> api.postFile(path, "large.json", body));
            refused(
                    "200 MB, chunked",
                    413,
                    "bytes",
                    () -> api.send("POST", path, BodyPublishers.ofByteArrays(Collections.nCopies(200, new byte[MB]))));
        }
    }

    @Test
    void tooManyItemsAreRefused() {
        refused("20,001 stations", 413, "20,000 stations", "/instances", LargeInputs.instance(20_001, 1));
        refused("50,001 blocks", 413, "50,000 blocks", "/instances", LargeInputs.instance(2, 50_001));
        refused(
                "links past a lowered limit",
                413,
                "30,000 links",
                "/instances",
                ("{\"links\": [" + "{},".repeat(30_000) + "{}]}").getBytes(UTF_8));
    }

    @Test
    void inputsThatSwellAreRefused() {
        swelling().forEach((name, body) -> refused(name, 413, "more than", "/instances", body));
        refused("deep nesting", 413, "nesting", "/instances", LargeInputs.repeated("{\"stations\": …", "[", 39));
        refused("a 39 MB number", 413, "10,000", "/instances", LargeInputs.repeated("{\"stations\": …}", "9", 39));
        refused("a 39 MB name", 413, "10,000", "/instances", LargeInputs.repeated("{\"name\": \"…\"}", "x", 39));
    }

    @Test
    void hugeNumbersAreRefused() {
        String huge = new String(EXAMPLE, UTF_8).replaceFirst("\"miles\": *[\\d.]+", "\"miles\": 1e999999999");
        refused("1e999999999 miles", 400, "miles", "/instances", huge.getBytes(UTF_8));
        refused("a million threads", 400, "threads", "/jobs?threads=1000000", EXAMPLE);
        refused(
                "a billion generated stations",
                400,
                "stations",
                "/instances/generated",
                "{\"stations\": 1000000000, \"blocks\": 5}".getBytes(UTF_8));
    }

    @Test
    void anExperimentOfABillionJobsIsRefused() {
        List<Integer> thousand = IntStream.rangeClosed(1, 1000).boxed().toList();
        Map<String, Object> experiment = Map.of(
                "instanceIds", List.of(api.post("/instances", EXAMPLE).id()),
                "grid", Map.of("maxIterations", thousand, "timeLimitSeconds", thousand),
                "seeds", thousand);
        refused(
                "an experiment of a billion jobs",
                413,
                "at most",
                "/experiments",
                Api.JSON.writeValueAsBytes(experiment));
    }

    @Test
    void theLargestInstanceIsStoredAndReadBack() {
        String path = api.post("/instances", LargeInputs.padded(LargeInputs.instance(20_000, 50_000), 40 * MB))
                .expect(201)
                .header("Location");
        assertThat(api.get(path + "/file").expect(200).json().path("blocks").size())
                .isEqualTo(50_000);
        refused(
                "the paper's bound of the largest instance",
                413,
                "origins × links",
                () -> api.get(path + "/paper-bound"));
    }

    @Test
    void aSolutionPastTheUploadLimitIsReadButNotAPlanOfTooManyStops() {
        String id = api.post("/instances", LargeInputs.instance(2, 1)).id();
        String path = "/instances/" + id + "/evaluations";
        String solution = LargeInputs.shuttle(200_000, true);
        assertThat(solution.length()).isGreaterThan(40 * MB);
        api.post(path, solution).expect(200);
        api.post("/jobs?maxIterations=1&instanceId=" + id, "{\"startPlan\": " + solution + "}")
                .expect(202);

        refused(
                "1.8 million stops",
                413,
                "1,000,000 stops",
                path,
                LargeInputs.shuttle(1_800_000, false).getBytes(UTF_8));
    }

    @Test
    void largeUploadsAtOnceTakeTurns() {
        List<byte[]> bodies = new ArrayList<>(swelling().values());
        bodies.addAll(Collections.nCopies(8, LargeInputs.padded(LargeInputs.instance(5_000, 20_000), 32 * MB)));
        List<Reply> replies = atOnce(bodies.stream().map(body -> () -> api.post("/instances", body)));
        assertThat(replies).extracting(Reply::status).isSubsetOf(201, 413, 429).contains(201);
    }

    private static Map<String, byte[]> swelling() {
        return new TreeMap<>(Map.of(
                "39 MB of empty objects", LargeInputs.repeated("{\"costs\": […{}]}", "{},", 39),
                "39 MB of objects in objects", LargeInputs.repeated("{\"costs\": […{}]}", "{\"a\":{\"b\":{}}},", 39),
                "39 MB of decimals", LargeInputs.repeated("{\"costs\": […1]}", "1.5,", 39),
                "39 MB of CSV cells",
                        LargeInputs.repeated(
                                new String(Api.example("example1.csv"), UTF_8) + "…", "a;b;c;d,e,f,g\n", 39),
                "a workbook that unpacks to 200 MB", LargeInputs.swollenWorkbook(200)));
    }

    private static List<Reply> atOnce(Stream<Supplier<Reply>> requests) {
        List<CompletableFuture<Reply>> sent = requests.map(
                        request -> CompletableFuture.supplyAsync(request, task -> new Thread(task).start()))
                .toList();
        return sent.stream().map(CompletableFuture::join).toList();
    }

    private static void refused(String name, int status, String words, String path, byte[] body) {
        refused(name, status, words, () -> api.post(path, body));
    }

    private static void refused(String name, int status, String words, Supplier<Reply> request) {
        long start = System.nanoTime();
        Reply reply = request.get();
        System.out.printf("%d in %4d ms: %s%n", reply.status(), (System.nanoTime() - start) / 1_000_000, name);
        assertThat(reply.expect(status).json().path("detail").asString())
                .as(name)
                .contains(words);
    }
}
