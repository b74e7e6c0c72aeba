package dev.traindesign.format;

import static dev.traindesign.testing.PaperPlan.PLAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.replanning.Pin;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlanFilesTest {
    @Test
    void aPlanLoadsBackUnchanged() {
        assertThat(PlanFiles.read(PlanFiles.write(PLAN), InputLimits.GENEROUS)).isEqualTo(PLAN);
    }

    @Test
    void aSolutionLoadsBackWholeAndIsAcceptedAsAPlan() {
        Replanning replanning = new Replanning(
                1, 2, BigDecimal.TEN, List.of("t1"), List.of(new Repair(Repair.Code.TRAIN_CUT, "t2", "Cut.")));
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Solution solution =
                    PaperPlan.solution(sample.instance(), sample.plan()).withReplanning(replanning);

            byte[] json = SolutionFiles.json(solution);

            assertThat(SolutionFiles.readStored(json)).isEqualTo(solution);
            assertThat(PlanFiles.read(json, InputLimits.GENEROUS)).isEqualTo(sample.plan());
        }
    }

    @Test
    void numbersAreIdsAndCrewChangesMayBeLeftOut() {
        Plan plan = PlanFiles.read(
                "{\"trains\": [{\"id\": 7, \"route\": [262, \" B\"]}], \"blocks\": []}".getBytes(UTF_8),
                InputLimits.GENEROUS);

        assertThat(plan.trains()).containsExactly(PaperPlan.train("7", "262 B"));
    }

    @Test
    void everyFaultOfFormIsReportedAtOnce() {
        String json = """
                {"trains": [{"id": "", "route": ["A", null], "crewChange": [1]}, null],
                 "blocks": [{"id": "b", "rides": [{"train": "t", "pickupIndex": 1.5}, null]}]}""";

        assertThat(faults(json.getBytes(UTF_8)))
                .extracting(fault -> fault.place().pointer())
                .containsExactlyInAnyOrder(
                        "/trains/0/id",
                        "/trains/0/route/1",
                        "/trains/0/crewChange",
                        "/trains/1",
                        "/blocks/0/rides/0/pickupIndex",
                        "/blocks/0/rides/0/setOutIndex",
                        "/blocks/0/rides/1");
    }

    @Test
    void aSolutionsTablesAreNotAPlan() {
        byte[] csv =
                SolutionFiles.write(PaperPlan.EXAMPLE, PaperPlan.solution(PaperPlan.EXAMPLE, PLAN), FileFormat.CSV);

        assertThat(faults(csv)).extracting(Fault::message).containsExactly("The plan is not JSON.");
    }

    @Test
    void anInstanceIsNotAPlan() {
        assertThat(faults(Example.JSON.getBytes(UTF_8)))
                .extracting(Fault::message)
                .containsExactly("This is an instance, not a plan.");
    }

    @Test
    void aDamagedPlanIsEvaluatedOrClearlyRefused() {
        byte[] whole = PlanFiles.write(PLAN);
        byte[] alphabet = "{}[]\",:-.0123456789e ABt".getBytes(UTF_8);
        Rng rng = new Rng(3);
        int evaluated = 0;
        for (int round = 0; round < 2000; round++) {
            byte[] damaged = Arrays.copyOf(whole, rng.chance(0.1) ? rng.below(whole.length) + 1 : whole.length);
            damaged[rng.below(damaged.length)] = alphabet[rng.below(alphabet.length)];
            try {
                new Evaluator(PaperPlan.EXAMPLE).evaluate(PlanFiles.read(damaged, InputLimits.GENEROUS));
                evaluated++;
            } catch (InvalidInputException e) {
                assertThat(e.faults()).noneMatch(fault -> fault.remedy().isBlank());
            }
        }
        assertThat(evaluated).isBetween(1, 1999);
    }

    @Test
    void pinsAreIdsOrWholeTrains() {
        byte[] json = "[\"t1\", 2, {\"id\": \"x\", \"route\": [\"A\", \"B\"]}]".getBytes(UTF_8);

        assertThat(PlanFiles.readPins(StrictJson.parse(json, InputLimits.GENEROUS), "/pins"))
                .containsExactly(
                        Pin.ofId(Place.ofPointer("/pins/0"), "t1"),
                        Pin.ofId(Place.ofPointer("/pins/1"), "2"),
                        Pin.ofTrain(Place.ofPointer("/pins/2"), PaperPlan.train("x", "A B")));
    }

    private static List<Fault> faults(byte[] file) {
        return catchThrowableOfType(InvalidInputException.class, () -> PlanFiles.read(file, InputLimits.GENEROUS))
                .faults();
    }
}
