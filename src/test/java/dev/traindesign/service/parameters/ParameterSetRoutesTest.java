package dev.traindesign.service.parameters;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import tools.jackson.databind.JsonNode;

class ParameterSetRoutesTest extends ServiceTest {
    @Autowired
    private ParameterSets sets;

    @Test
    void aSetIsPutReplacedListedAndDeleted() {
        String path = "/parameter-sets/night.v2";
        Reply created = api.put(path, "{\"timeLimitSeconds\": 600, \"seed\": 9007199254740993}")
                .expect(201);
        assertThat(created.header("Location")).isEqualTo(path);
        assertThat(api.get(path).json()).isEqualTo(created.json());
        assertThat(api.get(path).text()).contains("{\"timeLimitSeconds\":600,\"seed\":9007199254740993}");

        Reply replaced = api.put(path, "{\"algorithm\": \"paper\"}").expect(200);
        assertThat(api.get(path).json().path("parameters").propertyNames()).containsExactly("algorithm");
        assertThat(api.get("/parameter-sets?size=200").json().path("items")).contains(replaced.json());

        api.delete(path).expect(204);
        api.get(path).expect(404);
        api.delete(path).expect(404);
    }

    @Test
    void whatGetGivesCanBePut() {
        Reply first = api.put("/parameter-sets/original", "{\"seed\": 4}").expect(201);
        Reply copy = api.put("/parameter-sets/copy", first.text()).expect(201);
        assertThat(copy.json().path("parameters")).isEqualTo(first.json().path("parameters"));
    }

    @Test
    void nonsenseIsRefusedAndNothingStored() {
        JsonNode problem = api.put("/parameter-sets/bad", "{\"timeLimit\": 1, \"threads\": 0, \"seed\": \"x\"}")
                .expect(400)
                .json();
        assertThat(problem.findValuesAsString("pointer")).containsExactlyInAnyOrder("/timeLimit", "/threads", "/seed");
        for (String body : List.of(
                "",
                "[]",
                "null",
                "7",
                "{",
                "{\"parameters\": null}",
                "{\"timeLimitSeconds\": 1e999999999}",
                "{\"algorithm\": \"\\u0000\"}")) {
            api.put("/parameter-sets/bad", body).expect(400);
        }
        api.get("/parameter-sets/bad").expect(404);
        api.put("/parameter-sets/two%20words", "{}").expect(400);
        api.put("/parameter-sets/" + "x".repeat(65), "{}").expect(400);
    }

    @Test
    void ofConcurrentPutsOneCreates() {
        List<CompletableFuture<Integer>> puts = IntStream.range(0, 8)
                .mapToObj(seed -> CompletableFuture.supplyAsync(
                        () -> api.put("/parameter-sets/raced", "{\"seed\": " + seed + "}")
                                .status(),
                        task -> new Thread(task).start()))
                .toList();
        assertThat(puts.stream().map(CompletableFuture::join).toList())
                .containsOnly(200, 201)
                .containsOnlyOnce(201);
    }

    @Test
    void aMistypedNameGetsTheNearest() {
        api.put("/parameter-sets/thorough", "{}").expect(201);
        assertThatThrownBy(() -> sets.get("thorogh\0", Place.ofPointer("/parameterSet")))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("Did you mean \"thorough\"?");
    }
}
