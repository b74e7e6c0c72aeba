package dev.traindesign.evaluation;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.SolutionJson;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.RandomInstances;
import dev.traindesign.testing.Referee;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnRulesTest {
    private static final Map<Code, String> IN_THE_REFEREES_WORDS = Map.of(
            Code.NOT_A_TERMINAL,
            "is no terminal",
            Code.TOO_MANY_TRAINS_WORKED,
            "trains worked at",
            Code.TOO_MANY_SWAPPED_CARS,
            "cars swapped at",
            Code.TRAIN_TOO_HEAVY,
            "tons of",
            Code.TOO_MANY_SWAPS,
            "swaps of block",
            Code.TOO_MANY_MILES,
            "miles of train",
            Code.TOO_MANY_REVERSALS,
            "reversals of train");

    @Test
    void theRefereeReadsEveryRuleAsWeDo(@TempDir Path folder) throws IOException, InterruptedException {
        List<PlannedInstance> cases = new ArrayList<>();
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            for (int round = 0; round < 4; round++) {
                Instance ruled = RandomInstances.withOwnRules(sample.instance(), cases.size());
                cases.add(sample.with(ruled));
                cases.add(new PlannedInstance(
                        ruled, new PlanRepair(ruled).repair(sample.plan()).plan()));
            }
        }

        List<Referee.Verdict> verdicts = Referee.judge(cases, folder);

        Set<Code> seen = new HashSet<>();
        for (int i = 0; i < cases.size(); i++) {
            Evaluation ours =
                    new Evaluator(cases.get(i).instance()).evaluate(cases.get(i).plan());
            Referee.Verdict theirs = verdicts.get(i);
            List<Code> codes = ours.violations().stream().map(Violation::code).toList();
            Referee.assertSameCost(ours.cost(), theirs);
            assertThat(theirs.faults()).hasSameSizeAs(codes);
            IN_THE_REFEREES_WORDS.forEach((code, words) -> assertThat(theirs.faults())
                    .filteredOn(fault -> fault.contains(words))
                    .as(code.name())
                    .hasSize(Collections.frequency(codes, code)));
            seen.addAll(codes);
        }
        assertThat(seen).isEqualTo(IN_THE_REFEREES_WORDS.keySet());
    }

    @Test
    void theRulesSurviveJson() {
        for (int seed = 0; seed < 30; seed++) {
            Instance ruled = RandomInstances.withOwnRules(seed, 6, 8);

            assertThat(InstanceFiles.read(InstanceFiles.write(ruled, FileFormat.JSON), InputLimits.GENEROUS)
                            .instance())
                    .isEqualTo(ruled);
        }
    }

    @Test
    void aRuleThatMakesNoSenseIsRefusedAtItsPlace() {
        BigDecimal negative = BigDecimal.valueOf(-1);
        Instance wrong = Edits.block(
                        Edits.station(EXAMPLE, "A", station -> station.withOwnRules(true, -1, -1, negative)),
                        "b1",
                        block -> block.withOwnRules(negative, -1))
                .withLinks(Edits.with(EXAMPLE.links(), 0, EXAMPLE.links().get(0).withOwnRules(negative)))
                .withLimits(EXAMPLE.limits().withOwnRules(negative, -1));

        assertThatThrownBy(() -> InstanceValidator.validate(wrong))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(fault -> fault.place().pointer())
                                .containsExactly(
                                        "/stations/0/maxTrainsWorked",
                                        "/stations/0/maxSwappedCars",
                                        "/stations/0/swapCostPerCar",
                                        "/links/0/maxWeightTonsReverse",
                                        "/blocks/0/missedCarCost",
                                        "/blocks/0/maxSwaps",
                                        "/limits/milesPerTrain",
                                        "/limits/reversalsPerTrain"));
    }

    @Test
    void aSolutionListsItsYardsAndTheLimitsItReaches() {
        Instance ruled = Edits.station(
                        Edits.station(EXAMPLE, "A", station -> station.withOwnRules(true, 1, 0, null)),
                        "E",
                        station -> station.withOwnRules(true, 9, null, null))
                .withLimits(EXAMPLE.limits().withOwnRules(null, 1));

        Solution solution = PaperPlan.solution(ruled, PLAN);

        assertThat(solution.yards()).extracting(Solution.YardUse::station).containsExactly("A", "E");
        assertThat(solution.limitsReached())
                .extracting(Solution.LimitReached::message)
                .containsExactly(
                        "A works 1 train; maxTrainsWorked is 1.",
                        "Train t1 has 1 reversal; reversalsPerTrain is 1.",
                        "Train t2 has 1 reversal; reversalsPerTrain is 1.");
        assertThat(solution.paperBoundIgnores())
                .containsExactly("maxTrainsWorked", "maxSwappedCars", "reversalsPerTrain");
        assertThat(SolutionJson.of(solution).toSolution()).isEqualTo(solution);
        assertThat(PlanFiles.readStored(JsonOutput.compact(SolutionJson.of(solution))))
                .isEqualTo(PLAN);
    }

    @Test
    void aMissedBlockNamesWhatKeptItOut() {
        Plan missing = Edits.rides(PLAN, "b1");
        Instance fullYard = Edits.station(EXAMPLE, "A", station -> station.withOwnRules(true, 1, null, null));
        Instance cheapMiss = Edits.block(EXAMPLE, "b1", block -> block.withOwnRules(BigDecimal.TEN, 0));

        assertThat(PaperPlan.solution(fullYard, missing)
                        .blocks()
                        .get(0)
                        .missedReason()
                        .message())
                .endsWith("its destination A has no room under its maxTrainsWorked.");
        assertThat(PaperPlan.solution(cheapMiss, missing)
                        .blocks()
                        .get(0)
                        .missedReason()
                        .message())
                .contains("10 a car (its missedCarCost)", "its maxSwaps of 0");
        assertThat(PaperPlan.solution(
                                Edits.link(EXAMPLE, "A", "B", Edits.maxTrains(2))
                                        .withCrewSegments(Stream.of("DB", "AB", "DE")
                                                .map(ends -> new CrewSegment(ends.substring(0, 1), ends.substring(1)))
                                                .toList()),
                                missing)
                        .blocks()
                        .get(0)
                        .missedReason()
                        .message())
                .endsWith("a link that is at its maxTrains.");
    }

    @Test
    void thePapersAlgorithmRefusesThem() {
        Instance ruled = EXAMPLE.withLimits(EXAMPLE.limits().withOwnRules(null, 2));

        assertThatThrownBy(() -> Solvers.of(Algorithm.PAPER)
                        .solve(ruled, Parameters.ofIterations(Algorithm.PAPER, 1, 1), Start.FROM_NOTHING, Monitor.NONE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("this instance has reversalsPerTrain");
    }
}
