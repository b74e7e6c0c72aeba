package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.timing.TimeCost;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The released records of JSON no longer serve our own code, and must go on serving other people's. */
class ReleasedRecordsTest {
    private static final Instance TIMED = PaperPlan.instanceIn(Path.of("examples/example1-timed.json"));

    @Test
    void anInstanceAndAPlanAreSpelledAsTheirFilesAre() {
        for (int seed = 0; seed < 5; seed++) {
            Instance instance = RandomInstances.withOwnRules(TIMED, seed);
            assertThat(JsonOutput.compact(InstanceJson.of(instance)))
                    .isEqualTo(JsonOutput.compact(InstanceFiles.tree(instance)));
            assertThat(StrictJson.read(
                                    InstanceFiles.write(instance, FileFormat.JSON),
                                    InputLimits.DEFAULT,
                                    InstanceJson.class)
                            .toInstance())
                    .isEqualTo(instance);
        }
        assertThat(JsonOutput.write(PlanJson.of(PaperPlan.PLAN))).isEqualTo(PlanFiles.write(PaperPlan.PLAN));
        assertThat(PlanJson.of(PaperPlan.PLAN).trains().get(0).departureMinutes())
                .isEmpty();
    }

    @Test
    void aLaterFieldIsNotLostUnseen() {
        ObjectNode later = InstanceFiles.tree(TIMED);
        later.withObject("/limits").put("laterLimit", 1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> FieldJson.toFixedRecord(later, InstanceJson.class))
                .withMessageContaining("no field laterLimit");
    }

    @Test
    void aCostIsMadeAndReadByPosition() {
        BigDecimal[] n =
                IntStream.rangeClosed(0, 11).mapToObj(BigDecimal::valueOf).toArray(BigDecimal[]::new);
        Cost cost = new Cost(n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], new TimeCost(n[9], n[10], n[11]));
        CostJson json = new CostJson(
                BigDecimal.valueOf(66), n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11]);
        String text = """
    {"total":66,"trainStarts":1,"trainTravel":2,"workEvents":3,"carTravel":4,"blockSwaps":5,"crewImbalance":6,\
    "trainImbalance":7,"missedCars":8,"carTime":9,"trainTime":10,"lateness":11}""";

        assertThat(CostJson.of(cost)).isEqualTo(json);
        assertThat(JsonMapper.shared().writeValueAsString(json)).isEqualTo(text);
        assertThat(JsonMapper.shared().readValue(text, CostJson.class)).isEqualTo(json);
        assertThat(StrictJson.read(text.getBytes(UTF_8), InputLimits.DEFAULT, CostJson.class))
                .isEqualTo(json);
        assertThat(List.of(
                        json.trainStarts(),
                        json.trainTravel(),
                        json.workEvents(),
                        json.carTravel(),
                        json.blockSwaps(),
                        json.crewImbalance(),
                        json.trainImbalance(),
                        json.missedCars(),
                        json.carTime(),
                        json.trainTime(),
                        json.lateness()))
                .isEqualTo(List.of(n).subList(1, 12));
        assertThat(new Cost(n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8]).time())
                .isNull();
    }

    @Test
    void aCostWithoutAFieldOfItsOwnIsKeptAndCounted() {
        Cost cost = Cost.of(Map.of("trainStarts", BigDecimal.TEN, "later", BigDecimal.ONE));
        String text = JsonMapper.shared().writeValueAsString(CostJson.of(cost));

        assertThat(text).startsWith("{\"total\":11,\"trainStarts\":10,").endsWith("\"missedCars\":0,\"later\":1}");
        assertThat(JsonMapper.shared().readValue(text, CostJson.class).toCost()).isEqualTo(cost);
        assertThat(Cost.of(Map.of()).minus(cost).components()).containsEntry("later", BigDecimal.valueOf(-1));
    }

    @Test
    void aCostThatAProgramStoredByItsOwnMapperIsReadBack() {
        String stored = """
   {"trainStarts":1,"trainTravel":2,"workEvents":3,"carTravel":4,"blockSwaps":5,"crewImbalance":6,\
   "trainImbalance":7,"missedCars":8,"time":null}""";

        assertThat(JsonMapper.shared().readValue(stored, Cost.class).total()).isEqualByComparingTo("36");
    }

    @Test
    void aMisspeltCostIsRefused() {
        byte[] json = JsonMapper.shared()
                .writeValueAsString(CostJson.of(Cost.of(Map.of())))
                .replace("trainStarts", "trainStart")
                .getBytes(UTF_8);

        assertThatThrownBy(() -> StrictJson.read(json, InputLimits.DEFAULT, CostJson.class))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("no such field");
    }
}
