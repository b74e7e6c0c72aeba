package dev.traindesign.service.instances;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class PaperControllerTest extends ServiceTest {
    @Test
    void generatesAndStoresTheInstanceOfARecipe() {
        Reply created = api.post("/instances/generated", "{\"stations\": 40, \"blocks\": 80, \"seed\": 1}")
                .expect(201);
        assertThat(created.json().path("name").asString()).isEqualTo("p40_80D seed 1");
        assertThat(api.get(created.header("Location") + "/file").expect(200).bytes())
                .isEqualTo(Api.example("p40_80D.json"));
    }

    @Test
    void theNameRecordsADrawnSeedAndAnotherSide() {
        Reply created = api.post("/instances/generated", "{\"stations\": 5, \"blocks\": 7, \"side\": 100}")
                .expect(201);
        assertThat(created.json().path("name").asString()).matches("p5_7D seed \\d+ side 100");
    }

    @Test
    void listsEveryFaultOfARecipe() {
        Reply refused = api.post(
                        "/instances/generated",
                        "{\"stations\": 2000000000, \"blocks\": \"many\", \"sead\": 1, \"side\": 0}")
                .expect(400);
        assertThat(refused.json().path("errors").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/stations", "/blocks", "/sead", "/side");
        for (String body : List.of("", "[]", "{}", "stations=5")) {
            api.post("/instances/generated", body).expect(400);
        }
    }

    @Test
    void givesSigmaByTerm() {
        String id =
                api.post("/instances", Api.example("example1.json")).expect(201).id();
        assertThat(api.get("/instances/" + id + "/paper-bound").expect(200).json())
                .isEqualTo(Api.JSON.readTree("""
                        {"total": 32957.25, "carTravel": 28547.25, "trainStarts": 400, "trainTravel": 4010, "workEvents": 0, "missedCars": 0}"""));
        api.get("/instances/" + UUID.randomUUID() + "/paper-bound").expect(404);
    }
}
