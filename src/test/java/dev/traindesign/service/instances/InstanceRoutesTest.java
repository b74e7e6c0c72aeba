package dev.traindesign.service.instances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.jdbc.core.JdbcTemplate;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class InstanceRoutesTest extends ServiceTest {
    private static final byte[] EXAMPLE = Api.example("example1.json");
    private static final byte[] PLAN = Api.example("example1-table2-plan.json");

    @Autowired
    private JdbcTemplate sql;

    @Test
    void anInstanceIsStoredListedAndDeleted() {
        Reply created =
                api.post("/instances?name=Z%C3%BCrich%20%3Cb%3E", EXAMPLE).expect(201);
        String path = created.header("Location");
        assertThat(path).isEqualTo("/instances/" + created.id());
        assertThat(created.json().path("name").asString()).isEqualTo("Zürich <b>");
        assertThat(Stream.of("stationCount", "linkCount", "crewSegmentCount", "blockCount")
                        .map(size -> created.json().required(size).asInt()))
                .containsExactly(5, 6, 5, 7);
        assertThat(api.get(path).expect(200).json()).isEqualTo(created.json());
        assertThat(api.get("/instances?size=200").json().path("items")).contains(created.json());

        api.delete(path).expect(204);
        api.get(path).expect(404);
        api.get(path + "/file").expect(404);
        api.delete(path).expect(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "application/x-www-form-urlencoded",
                "application/json",
                "text/csv",
                "text/plain;charset=nonsense",
                "*/*",
                "not a type"
            })
    void theContentTypeDoesNotMatter(String type) {
        api.with("Content-Type", type).post("/instances?name=typed", EXAMPLE).expect(201);
        api.with("Content-Type", type)
                .post("/instances", Api.example("example1.csv"))
                .expect(201);
    }

    @Test
    void aMultipartUploadWithNoNameTakesItsFiles() {
        ObjectNode nameless = (ObjectNode) Api.JSON.readTree(EXAMPLE);
        nameless.remove("name");
        Reply created = api.postFile("/instances", "plans/Łódź week 3.json", Api.JSON.writeValueAsBytes(nameless));
        assertThat(created.expect(201).json().path("name").asString()).isEqualTo("Łódź week 3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void anExportUploadsAsAnEqualInstance(String format) {
        String id =
                api.post("/instances?name=a%22b%2F..%3Bc", EXAMPLE).expect(201).id();
        Reply file = api.get("/instances/" + id + "/file?format=" + format).expect(200);
        assertThat(file.header("Content-Disposition")).isEqualTo("attachment; filename=\"a_b_.._c." + format + "\"");
        String again = api.post("/instances", file.bytes()).expect(201).id();
        assertThat(api.get("/instances/" + again + "/file").json())
                .isEqualTo(api.get("/instances/" + id + "/file").json());
    }

    @Test
    void warningsAreKept() {
        JsonNode instance = Api.JSON.readTree(EXAMPLE);
        ObjectNode block = (ObjectNode) instance.at("/blocks/2");
        block.set("destination", block.get("origin"));
        String id = api.post("/instances", instance.toString()).expect(201).id();
        assertThat(api.get("/instances/" + id).json().at("/warnings/0/pointer").asString())
                .startsWith("/blocks/2");
    }

    @Test
    void everyFaultIsReportedWithItsPlaceValueAndRemedy() {
        JsonNode instance = Api.JSON.readTree(EXAMPLE);
        ((ObjectNode) instance.at("/blocks/1")).put("origin", "Nowhere");
        ((ObjectNode) instance.at("/links/0")).put("milse", 3);
        ((ObjectNode) instance).put("name", "a\0b");
        JsonNode problem =
                api.post("/instances", instance.toString()).expect(400).json();
        assertThat(problem.findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/blocks/1/origin", "/links/0/milse", "/name");
        assertThat(problem.findValuesAsString("value")).contains("Nowhere");
        assertThat(problem.findValuesAsString("remedy"))
                .anyMatch(remedy -> remedy.startsWith("Did you mean \"miles\"?"));
        assertThat(problem.path("errorCount").asInt()).isEqualTo(3);
    }

    @Test
    void damagedFilesAreNeverTheServicesFault() {
        String id = api.post("/instances", EXAMPLE).id();
        Random random = new Random(1);
        for (String format : List.of("json", "csv", "xlsx")) {
            byte[] whole =
                    api.get("/instances/" + id + "/file?format=" + format).bytes();
            api.post("/instances", Arrays.copyOf(whole, whole.length / 2)).expect(400);
            for (int round = 0; round < 25; round++) {
                byte[] damaged = whole.clone();
                damaged[random.nextInt(damaged.length)] = (byte) random.nextInt(256);
                Reply reply = api.post("/instances", damaged);
                assertThat(reply.status()).as(reply::text).isIn(201, 400);
            }
        }
        assertThat(api.post("/instances").expect(400).text()).contains("empty");
    }

    @Test
    void aPlanIsPricedAndItsViolationsListed() {
        String path = "/instances/" + api.post("/instances", EXAMPLE).id() + "/evaluations";
        JsonNode sound = api.post(path, PLAN).expect(200).json();
        assertThat(sound.path("feasible").asBoolean()).isTrue();
        assertThat(sound.at("/cost/total").decimalValue()).isEqualByComparingTo("47603");

        JsonNode plan = Api.JSON.readTree(PLAN);
        ((ObjectNode) plan.at("/blocks/0/rides/0")).put("setOutIndex", 99);
        JsonNode broken = api.postFile(path, "plan.json", Api.JSON.writeValueAsBytes(plan))
                .expect(200)
                .json();
        assertThat(broken.path("feasible").asBoolean()).isFalse();
        assertThat(broken.at("/violations/0/pointer").asString()).startsWith("/blocks/0");

        api.post(path, "{\"trains\": 1}").expect(400);
        api.post("/instances/" + UUID.randomUUID() + "/evaluations", PLAN).expect(404);
    }

    @Test
    void anInstanceInUseIsKept() {
        String id = api.post("/instances", EXAMPLE).id();
        sql.execute("create table instance_user (instance_id uuid references instance)");
        try {
            sql.update("insert into instance_user values (?::uuid)", id);
            api.delete("/instances/" + id).expect(409);
            api.get("/instances/" + id + "/file").expect(200);
        } finally {
            sql.execute("drop table instance_user");
        }
    }

    @Test
    void listsArePagedNewestFirst() {
        IntStream.range(0, 3).forEach(count -> api.post("/instances", EXAMPLE).expect(201));
        JsonNode three = api.get("/instances?size=3").json();
        JsonNode second = api.get("/instances?size=2&page=1").json();
        assertThat(three.findValuesAsString("createdAt").stream()
                        .map(Instant::parse)
                        .toList())
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(second.at("/items/0")).isEqualTo(three.at("/items/2"));
        assertThat(second.path("totalPages").asInt())
                .isEqualTo((second.path("totalItems").asInt() + 1) / 2);
        assertThat(api.get("/instances?size=200&page=10000000")
                        .expect(200)
                        .json()
                        .path("items"))
                .isEmpty();
    }
}
