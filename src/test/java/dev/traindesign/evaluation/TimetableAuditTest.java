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
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.model.timing.TripPlan;
import dev.traindesign.solver.Rng;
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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimetableAuditTest {
    private static final Instance TIMED = EXAMPLE.withTiming(Timing.DEFAULTS);
    private static final Plan TIMED_PLAN = new Plan(
            List.of(
                    PLAN.trains().get(0).withTimes(List.of(0, 564, 807, 1184)),
                    PLAN.trains().get(1).withTimes(List.of(600, 1023, 1527, 1770, 2013))),
            PLAN.itineraries());
    private static final Map<Code, String> IN_THE_REFEREES_WORDS = Map.of(
            Code.STAND_TOO_SHORT,
            "stands under",
            Code.WITHIN_HEADWAY,
            "within the headway",
            Code.TOO_FEW_WORK_TRACKS,
            "worked at once");

    @Test
    void theRefereeAgreesOnFeasibilityAndOnEachCost(@TempDir Path folder) throws IOException, InterruptedException {
        List<PlannedInstance> cases = new ArrayList<>(List.of(inACircle()));
        Rng rng = new Rng(1);
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            for (int round = 0; round < 4; round++) {
                Instance timed = RandomInstances.timed(sample.instance(), cases.size());
                cases.add(new PlannedInstance(
                        timed,
                        new Plan(
                                sample.plan().trains().stream()
                                        .map(train -> atRandom(train, timed, rng))
                                        .toList(),
                                sample.plan().itineraries())));
            }
        }

        List<Referee.Verdict> verdicts = Referee.judge(cases, folder);

        Set<String> seen = new HashSet<>();
        for (int i = 0; i < cases.size(); i++) {
            Timing timing = cases.get(i).instance().timing();
            Evaluation ours =
                    new Evaluator(cases.get(i).instance()).evaluate(cases.get(i).plan());
            List<String> faults = verdicts.get(i).faults();
            List<Code> codes = ours.violations().stream().map(Violation::code).toList();
            Referee.assertSameCost(ours.cost(), verdicts.get(i));
            assertThat(ours.feasible()).isEqualTo(faults.isEmpty());
            IN_THE_REFEREES_WORDS.forEach((code, words) -> assertThat(codes.contains(code))
                    .as(code.name())
                    .isEqualTo(faults.stream().anyMatch(fault -> fault.contains(words))));
            codes.forEach(code -> seen.add(code.name()));
            if (ours.feasible()
                    && cases.get(i).plan().trains().stream()
                            .anyMatch(train -> Collections.max(train.departureMinutes()) > 2 * timing.cycleMinutes())) {
                seen.add("a feasible train longer than " + timing.cycleHours());
            }
        }
        assertThat(seen)
                .containsExactlyInAnyOrder(
                        "STAND_TOO_SHORT",
                        "WITHIN_HEADWAY",
                        "TOO_FEW_WORK_TRACKS",
                        "a feasible train longer than 24",
                        "a feasible train longer than 168");
    }

    /** Stands of just the least length, a minute less, or more. */
    private static Train atRandom(Train train, Instance instance, Rng rng) {
        Timing timing = instance.timing();
        List<Integer> departures = new ArrayList<>(List.of(rng.below(timing.cycleMinutes())));
        for (int i = 1; i < train.route().size() - 1; i++) {
            Set<String> ends = Set.copyOf(train.route().subList(i - 1, i + 1));
            Link link = instance.links().stream()
                    .filter(one -> ends.equals(Set.of(one.from(), one.to())))
                    .findFirst()
                    .orElseThrow();
            int stand = Math.max(timing.workEventMinutes(), timing.crewChangeMinutes())
                    + (rng.chance(0.5) ? rng.below(300) : rng.chance(0.1) ? -1 : 0);
            departures.add(departures.get(i - 1) + timing.runMinutes(link) + stand);
        }
        return train.withTimes(departures);
    }

    /** Each train hands a block to the other, and the last block waits for a later visit of its own train. */
    private static PlannedInstance inACircle() {
        BigDecimal ten = BigDecimal.TEN;
        return new PlannedInstance(
                TIMED.withBlocks(List.of(
                        new Block("east", "A", "D", 3, ten, ten).withTiming(1439, ten),
                        new Block("west", "D", "A", 5, ten, ten),
                        new Block("back", "A", "C", 7, ten, ten))),
                new Plan(
                        List.of(
                                PaperPlan.train("t1", "A B A B C D", 1, 2, 3)
                                        .withTimes(List.of(100, 500, 900, 1300, 1600)),
                                PaperPlan.train("t2", "D C B C D", 2).withTimes(List.of(0, 600, 900, 1200))),
                        List.of(
                                new Itinerary("east", List.of(new Ride("t1", 0, 1), new Ride("t2", 2, 4))),
                                new Itinerary("west", List.of(new Ride("t2", 0, 2), new Ride("t1", 1, 2))),
                                new Itinerary("back", List.of(new Ride("t1", 2, 3), new Ride("t1", 1, 4))))));
    }

    @Test
    void aSolutionGivesArrivalsAndTripPlans() {
        Solution solution = PaperPlan.solution(
                Edits.block(TIMED, "b3", block -> block.withTiming(1200, new BigDecimal("65.5"))), TIMED_PLAN);

        assertThat(solution.trains().get(0).arrivalMinutes()).containsExactly(504L, 747L, 1124L, 1501L);
        // It misses the day's t1 by 16 minutes, and reaches B 269 minutes before t2 leaves.
        assertThat(solution.blocks().get(2).tripPlan())
                .isEqualTo(new TripPlan(
                        List.of(
                                new TripPlan.TimedRide("t1", 1424, 2624, 2941),
                                new TripPlan.TimedRide("t2", 269, 3210, 3957)),
                        BigDecimal.ZERO));
        assertThat(SolutionJson.of(solution).toSolution()).isEqualTo(solution);
        assertThat(PlanFiles.readStored(JsonOutput.compact(SolutionJson.of(solution))))
                .isEqualTo(TIMED_PLAN);
    }

    @Test
    void aTimedPlanNeedsEveryDepartureAndTheFirstWithinTheCycle() {
        Plan late = Edits.train(PLAN, PLAN.trains().get(0).withTimes(List.of(1440, 2004, 2247, 2624)));

        assertThat(new Evaluator(TIMED).evaluate(late).violations())
                .extracting(Violation::code)
                .containsExactly(Code.FIRST_DEPARTURE_OUTSIDE_CYCLE, Code.TIMES_MISSING);
    }

    @Test
    void withoutTimingTheTimesHaveNoEffect() {
        assertThat(PaperPlan.solution(EXAMPLE, TIMED_PLAN)).isEqualTo(PaperPlan.solution(EXAMPLE, PLAN));
    }

    @Test
    void aRunIsRoundedUpFromTheExactQuotient() {
        Link link = Edits.miles(new BigDecimal("62.5")).apply(EXAMPLE.links().get(0));

        assertThat(Timing.DEFAULTS.runMinutes(link.withTiming(BigDecimal.valueOf(30))))
                .isEqualTo(125);
        assertThat(Timing.DEFAULTS.runMinutes(link.withTiming(new BigDecimal("29.999999"))))
                .isEqualTo(126);
    }

    @Test
    void timingSurvivesJsonAndNonsenseIsRefused() {
        Instance timed = RandomInstances.timed(EXAMPLE, 3);
        Instance wrong = Edits.block(
                Edits.link(TIMED, "B", "C", link -> link.withTiming(BigDecimal.ZERO)),
                "b1",
                block -> block.withTiming(1440, null));

        assertThat(InstanceFiles.read(InstanceFiles.write(timed, FileFormat.JSON), InputLimits.GENEROUS)
                        .instance())
                .isEqualTo(timed);
        assertThatThrownBy(() -> InstanceValidator.validate(wrong))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .extracting(fault -> fault.place().pointer())
                                .containsExactly("/links/0/speedMph", "/blocks/0/readyMinute"));
    }

    @Test
    void aComparisonShowsARetimedTrain() {
        Plan later = Edits.train(TIMED_PLAN, PLAN.trains().get(0).withTimes(List.of(0, 564, 807, 1244)));

        Comparison comparison = Comparison.of(PaperPlan.solution(TIMED, TIMED_PLAN), PaperPlan.solution(TIMED, later));

        assertThat(comparison.trains())
                .extracting(Comparison.TrainChange::kind)
                .containsExactly(Comparison.TrainKind.RETIMED);
        assertThat(comparison.difference().time().trainTime()).isEqualByComparingTo("100");
    }
}
