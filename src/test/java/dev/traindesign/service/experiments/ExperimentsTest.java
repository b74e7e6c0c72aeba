package dev.traindesign.service.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.traindesign.model.Solution;
import dev.traindesign.service.jobs.JobStatus;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ExperimentsTest extends ServiceTest {
    private final List<String> started = new ArrayList<>();
    private String instanceId;

    @BeforeEach
    void storeInstance() {
        instanceId = api.post("/instances?name=%3D1%2B1,%22x%22", Api.example("example1.json"))
                .expect(201)
                .id();
    }

    @AfterEach
    void freeTheWorkers() {
        started.forEach(api::delete);
    }

    @Test
    void summarizesEachCellFromItsJobs() {
        String path = start("""
                {'name': 'Small grid', 'instanceIds': [ID], 'parameters': {'algorithm': 'paper', 'maxIterations': 3},
                 'grid': {'cycleLength': [20, 10], 'coolingFactor': [0.5, 0.7]}, 'seeds': [7, 3]}""");
        JsonNode experiment = ended(path);

        assertThat(experiment.path("status").asString()).isEqualTo("SUCCEEDED");
        assertThat(experiment.at("/jobs/completed").asInt()).isEqualTo(8);
        assertThat(experiment.path("cells").valueStream())
                .map(cell -> cell.at("/parameters/cycleLength") + " " + cell.at("/parameters/coolingFactor"))
                .containsExactly("20 0.5", "20 0.7", "10 0.5", "10 0.7");
        for (JsonNode cell : experiment.path("cells")) {
            List<JsonNode> jobs = cell.path("jobIds")
                    .valueStream()
                    .map(id -> api.get("/jobs/" + id.asString()).expect(200).json())
                    .toList();
            assertThat(jobs).map(job -> job.at("/parameters/seed").asInt()).containsExactly(7, 3);
            assertThat(jobs)
                    .allSatisfy(job -> assertThat(job.path("parameters").properties())
                            .containsAll(cell.path("parameters").properties()));
            BigDecimal least = jobs.stream()
                    .map(job -> job.path("bestCost").decimalValue())
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            assertThat(cell.path("minCost").decimalValue()).isEqualByComparingTo(least);
            assertThat(cell.path("paperBound").decimalValue()).isEqualByComparingTo("32957.25");
            assertThat(cell.path("gapPercent").decimalValue())
                    .isEqualByComparingTo(
                            Solution.gapPercent(least, cell.path("lowerBound").decimalValue()));
        }

        Reply csv = api.get(path + "?format=csv").expect(200);
        assertThat(csv.header("Content-Disposition")).contains("Small_grid.csv");
        assertThat(csv.text().lines())
                .hasSize(5)
                .element(1)
                .asString()
                .startsWith(instanceId + ",\"'=1+1,\"\"x\"\"\",paper,,3,1,30000,1,,0.5,20,2,2,"
                        + experiment.at("/cells/0/minCost") + ",");
        api.get(path + "?format=xlsx").expect(400);

        JsonNode listed = api.get("/experiments?size=1").expect(200).json().at("/items/0");
        assertThat(listed.has("cells")).isFalse();
        assertThat(experiment.properties()).containsAll(listed.properties());

        api.delete("/jobs/" + experiment.at("/cells/0/jobIds/0").asString()).expect(204);
        assertThat(api.get(path).json().at("/cells/0/jobs/deleted").asInt()).isEqualTo(1);
    }

    @Test
    void aSingleJobPassesAnExperimentWhichCanThenBeStoppedAndDeleted() {
        String path = start("{'instanceIds': [ID], 'parameters': {'timeLimitSeconds': 0.5}, 'seedCount': 400}");
        String single = api.post("/jobs?maxIterations=10&instanceId=" + instanceId)
                .expect(202)
                .id();
        assertThat(api.get("/jobs/" + single + "?waitSeconds=60")
                        .json()
                        .path("status")
                        .asString())
                .isEqualTo("SUCCEEDED");
        assertThat(api.get(path).json().at("/jobs/queued").asInt()).isPositive();

        assertThat(api.post(path + "/stop")
                        .expect(200)
                        .json()
                        .at("/jobs/queued")
                        .asInt())
                .isZero();
        JsonNode stopped = ended(path);
        assertThat(stopped.path("status").asString()).isEqualTo("CANCELLED");
        assertThat(stopped.at("/cells/0/parameters/threads").asInt()).isEqualTo(1);

        api.delete(path).expect(204);
        api.get("/jobs/" + stopped.at("/cells/0/jobIds/0").asString()).expect(404);
        api.get(path).expect(404);
        api.post(path + "/stop").expect(404);
        api.delete(path).expect(404);
    }

    @Test
    void experimentsOnTheSuiteShareItsInstances() {
        String request = "{'suite': 'table8', 'parameters': {'algorithm': 'paper', 'maxIterations': 1}}";
        List<JsonNode> cells = Stream.of(request, request)
                .map(each -> api.post(start(each) + "/stop").expect(200).json().path("cells"))
                .toList();
        assertThat(cells.get(0).findValuesAsString("instanceName"))
                .hasSize(20)
                .startsWith("p5_7D seed 1")
                .endsWith("p320_640D seed 1");
        assertThat(cells.get(1).findValuesAsString("instanceId"))
                .isEqualTo(cells.get(0).findValuesAsString("instanceId"));
    }

    @Test
    void aParameterSetFillsInWhatIsLeftOpen() {
        api.put("/parameter-sets/experiment-base", "{\"maxIterations\": 5, \"seed\": 99, \"algorithm\": \"paper\"}");
        JsonNode cell = ended(
                        start(
                                "{'instanceIds': [ID], 'parameterSet': 'experiment-base', 'grid': {'algorithm': ['annealing']}}"))
                .at("/cells/0");
        assertThat(api.get("/jobs/" + cell.path("bestJobId").asString()).json().path("parameters"))
                .isEqualTo(Api.JSON.readTree(
                        "{\"algorithm\": \"annealing\", \"maxIterations\": 5, \"seed\": 1, \"threads\": 1}"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "400 | {} | /instanceIds",
                "400 | {'instanceIds': [ID, ID, 'x', '00000000-0000-0000-0000-000000000001']} | /instanceIds/1 /instanceIds/2 /instanceIds/3",
                "400 | {'suite': 'table9', 'parameterSet': 'none', 'nme': 1, 'name': 'a\\nb'} | /suite /parameterSet /nme /name",
                "400 | {'instanceIds': [ID], 'seeds': [1, 1], 'seedCount': 2, 'parameters': {'seed': 1}} | /seeds/1 /seedCount /parameters/seed",
                "400 | {'instanceIds': [ID], 'seedCount': 0, 'parameters': 5} | /seedCount /parameters",
                "400 | {'instanceIds': [ID], 'seeds': [], 'grid': {'seed': [1], 'alpha': [1], 'threads': []}} | /seeds /grid/seed /grid/alpha /grid/threads",
                "400 | {'instanceIds': [ID], 'parameters': {'threads': 1}, 'grid': {'threads': [1], 'algorithm': 'paper'}} | /grid/threads /grid/algorithm",
                "400 | {'instanceIds': [ID], 'grid': {'maxIterations': [1, 0, null, 1.0, 'x']}} | /grid/maxIterations/1 /grid/maxIterations/2 /grid/maxIterations/3 /grid/maxIterations/4",
                "400 | {'instanceIds': [ID], 'parameters': {'cycleLength': 5}, 'grid': {'algorithm': ['paper', 'annealing']}} | /parameters/cycleLength",
                "413 | {'instanceIds': [ID], 'seedCount': 2000000000} | /seedCount",
                "413 | {'suite': 'table8', 'seedCount': 1000, 'grid': {'maxIterations': [1, 2]}} | /seedCount",
                "413 | {'suite': 'table8', 'grid': {'maxIterations': [1,2,3,4,5], 'cycleLength': [1,2,3,4,5], 'threads': [1,2,3,4,5]}} | /grid"
            })
    void refusesABadRequestWithEveryPlace(int status, String request, String pointers) {
        assertThat(post(request).expect(status).json().path("errors").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder(pointers.split(" ", -1));
        assertThat(api.get("/jobs?instanceId=" + instanceId)
                        .json()
                        .path("totalItems")
                        .asInt())
                .isZero();
    }

    private Reply post(String request) {
        return api.post(
                "/experiments", request.replace("ID", "'" + instanceId + "'").replace('\'', '"'));
    }

    private String start(String request) {
        String path = post(request).expect(202).header("Location");
        started.add(path);
        return path;
    }

    private JsonNode ended(String path) {
        return await().atMost(Duration.ofMinutes(2))
                .until(
                        () -> api.get(path).expect(200).json(),
                        json -> JobStatus.valueOf(json.path("status").asString())
                                .ended());
    }
}
