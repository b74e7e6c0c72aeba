package dev.traindesign.solver.replanning;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static dev.traindesign.testing.PaperPlan.train;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Solvers;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class ReplanTest {
    private static final Place PLACE = Place.ofPointer("/pinnedTrains/0");

    @Test
    void withNoStartThereIsNothingToReport() {
        assertThat(solve(EXAMPLE, Replan.prepare(EXAMPLE, null, List.of()), null)
                        .replanning())
                .isNull();
    }

    @Test
    void fromAFeasibleStartTheResultIsNeverWorse() {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Solution solution =
                    solve(sample.instance(), Replan.prepare(sample.instance(), sample.plan(), List.of()), null);

            assertThat(solution.cost().total()).isLessThanOrEqualTo(cost(sample.instance(), sample.plan()));
        }
    }

    @Test
    void onAChangedInstancePinsHoldAndCostWithPenaltyNeverRises() {
        Rng rng = new Rng(2);
        BigDecimal penalty = new BigDecimal("250.5");
        int pinned = 0;
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            PlannedInstance changed = sample.mutated(rng).mutated(rng).mutated(rng);
            Instance instance = changed.instance();
            List<Train> pins = Replan.prepare(instance, changed.plan(), List.of()).start().plan().trains().stream()
                    .filter(train -> rng.chance(0.5))
                    .toList();
            Replan replan = Replan.prepare(
                    instance,
                    changed.plan(),
                    pins.stream().map(train -> Pin.ofTrain(PLACE, train)).toList());
            Plan start = replan.start().plan();

            Solution solution = solve(instance, replan, penalty);

            assertThat(solution.plan().trains()).as(instance.name()).containsAll(pins);
            assertThat(withPenalty(solution))
                    .as(instance.name())
                    .isLessThanOrEqualTo(withPenalty(replan.describe(PaperPlan.solution(instance, start), penalty)));
            pinned += pins.size();
        }
        assertThat(pinned).isGreaterThan(30);
    }

    @Test
    void theChangePenaltyIsReportedApartFromTheCost() {
        Replan replan = Replan.prepare(EXAMPLE, Edits.plus(PLAN, train("idle", "A E A", 1)), List.of());

        Solution cheap = solve(EXAMPLE, replan, new BigDecimal("0.5"));
        Solution dear = solve(EXAMPLE, replan, new BigDecimal("1000000"));

        assertThat(cheap.replanning().alteredTrains()).isPositive();
        assertThat(cheap.replanning().changeCost())
                .isEqualByComparingTo(BigDecimal.valueOf(5L * cheap.replanning().alteredTrains(), 1));
        assertThat(cheap.cost().total()).isEqualTo(cost(EXAMPLE, cheap.plan()));
        assertThat(dear.plan().trains())
                .containsExactlyInAnyOrderElementsOf(replan.start().earlierTrains());
        assertThat(dear.replanning()).isEqualTo(new Replanning(3, 0, new BigDecimal("1000000"), List.of(), List.of()));
    }

    @Test
    void thePenaltyAlsoGuardsTrainsWhoseCrewChangesWereLeftOut() {
        Plan bare = new Plan(
                PLAN.trains().stream()
                        .map(train -> new Train(train.id(), train.route(), List.of()))
                        .toList(),
                PLAN.itineraries());

        Solution solution = solve(EXAMPLE, Replan.prepare(EXAMPLE, bare, List.of()), new BigDecimal("1000000"));

        assertThat(solution.plan().trains()).containsExactlyInAnyOrderElementsOf(PLAN.trains());
        assertThat(solution.replanning().alteredTrains()).isZero();
    }

    @Test
    void aWholeTrainIsPinnedWithNoStartPlanEvenIfItRunsEmpty() {
        Train pinned = train("local", "C E C E C", 1, 2, 3);

        Solution solution = solve(EXAMPLE, Replan.prepare(EXAMPLE, null, List.of(Pin.ofTrain(PLACE, pinned))), null);

        assertThat(solution.plan().trains()).contains(pinned);
        assertThat(solution.replanning().pinnedTrains()).containsExactly("local");
        assertThat(solution.replanning().repairs()).isEmpty();
    }

    @Test
    void aPinTakesItsRoomBeforeOtherTrains() {
        Instance scarce = Edits.link(EXAMPLE, "A", "B", Edits.maxTrains(2));
        Train pinned = train("shuttle", "A B A", 1);

        Replan replan = Replan.prepare(scarce, PLAN, List.of(Pin.ofTrain(PLACE, pinned)));

        assertThat(replan.start().plan().trains()).contains(pinned, train("t1", "D C B"));
    }

    @Test
    void everyPinThatCannotHoldIsNamedAtOnce() {
        Instance closed = Edits.link(EXAMPLE, "A", "B", Edits.maxTrains(1));
        List<Pin> pins = List.of(
                Pin.ofId(PLACE, "t1"),
                Pin.ofId(PLACE, "t9"),
                Pin.ofId(PLACE, "t2"),
                Pin.ofId(PLACE, "t2"),
                Pin.ofTrain(PLACE, train("t2", "E D")),
                Pin.ofTrain(PLACE, train("x", "B C")));

        assertThat(refusals(closed, PLAN, pins))
                .containsExactly(
                        "t1: This pin cannot hold. The link from A to B would pass its limit of 1 train.",
                        "t9: The start plan has no train with this id.",
                        "t2: Two different trains are pinned with this id.",
                        "x: This pin cannot hold. Train x's leg from B to C is on no crew segment.");
        assertThat(refusals(EXAMPLE, null, pins.subList(0, 1)))
                .containsExactly("t1: A train is pinned by its id, but there is no start plan.");
    }

    @Test
    void aSearchThatLosesAPinIsNotPassedOn() {
        Replan replan = Replan.prepare(EXAMPLE, PLAN, List.of(Pin.ofId(PLACE, "t1")));

        assertThatIllegalStateException()
                .isThrownBy(() -> replan.describe(PaperPlan.solution(EXAMPLE, Plan.empty(EXAMPLE)), null))
                .withMessageContaining("t1");
    }

    private static Solution solve(Instance instance, Replan replan, @Nullable BigDecimal penalty) {
        Parameters parameters =
                new Parameters(Algorithm.ANNEALING, null, 200L, 7, 1, null, null, penalty, null, null, null);
        Plan plan = Solvers.of(Algorithm.ANNEALING)
                .solve(instance, parameters, replan.start(), Monitor.NONE)
                .plan();
        return replan.describe(PaperPlan.solution(instance, plan), penalty);
    }

    private static BigDecimal cost(Instance instance, Plan plan) {
        return new Evaluator(instance).evaluate(plan).cost().total();
    }

    private static BigDecimal withPenalty(Solution solution) {
        return solution.cost().total().add(solution.replanning().changeCost());
    }

    private static List<String> refusals(Instance instance, @Nullable Plan plan, List<Pin> pins) {
        List<Fault> faults = catchThrowableOfType(
                        InvalidInputException.class, () -> Replan.prepare(instance, plan, pins))
                .faults();
        assertThat(faults).extracting(Fault::place).containsOnly(PLACE);
        return faults.stream()
                .map(fault -> fault.value() + ": " + fault.message())
                .toList();
    }
}
