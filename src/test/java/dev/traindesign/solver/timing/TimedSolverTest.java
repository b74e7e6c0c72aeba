package dev.traindesign.solver.timing;

import static dev.traindesign.testing.PaperPlan.PLAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.bound.BackgroundBound;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.replanning.Pin;
import dev.traindesign.solver.replanning.Replan;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TimedSolverTest {
    private static final Instance EXAMPLE = PaperPlan.instanceIn(Path.of("examples/example1-timed.json"));
    private static final Place PIN = Place.ofParameter("pin");

    @Test
    void everyDesignIsFeasibleAndCostsNoLessThanTheBound() {
        int carried = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = RandomInstances.timed(
                    seed % 2 == 0
                            ? RandomInstances.of(seed, 5 + seed % 6, 12)
                            : RandomInstances.withOwnRules(seed, 5 + seed % 6, 12),
                    seed);

            Plan plan = solve(instance, Start.FROM_NOTHING, false, 300);

            assertThat(cost(instance, plan)).as(instance.name()).isGreaterThanOrEqualTo(bound(instance));
            carried += plan.trains().isEmpty() ? 0 : 1;
        }
        assertThat(carried).isGreaterThan(20);
    }

    private static BigDecimal bound(Instance instance) {
        try (BackgroundBound bound = BackgroundBound.repeatable(instance, 300)) {
            bound.await(() -> false);
            return bound.value();
        }
    }

    @Test
    void theBoundCoversTheHours() {
        assertThat(QuickBound.of(EXAMPLE)).isGreaterThan(QuickBound.of(EXAMPLE.withTiming(null)));
        assertThat(bound(EXAMPLE)).isGreaterThan(bound(EXAMPLE.withTiming(null)).add(BigDecimal.valueOf(3000)));
    }

    @Test
    void timingAPlanKeepsItAndLeavesNoStandThatGainsNothing() {
        int timed = 0;
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Instance instance = RandomInstances.timed(
                    sample.instance(), sample.instance().blocks().size());
            Plan plan;
            try {
                plan = solve(instance, from(sample.plan()), true, 200);
            } catch (InvalidInputException e) {
                assertThat(e).hasMessageContaining("No times can exist");
                continue;
            }
            timed++;
            BigDecimal cost = cost(instance, plan);
            assertThat(plan.withoutTimes()).isEqualTo(sample.plan());
            for (Train train : plan.trains()) {
                for (int i = 1; i < train.departureMinutes().size(); i++) {
                    int from = i;
                    Evaluation sooner = new Evaluator(instance)
                            .evaluate(Edits.train(
                                    plan,
                                    train.withTimes(IntStream.range(
                                                    0, train.departureMinutes().size())
                                            .mapToObj(hop ->
                                                    train.departureMinutes().get(hop) - (hop >= from ? 1 : 0))
                                            .toList())));
                    assertThat(sooner.feasible()
                                    && sooner.cost()
                                                    .total()
                                                    .add(new BigDecimal("0.02"))
                                                    .compareTo(cost)
                                            < 0)
                            .isFalse();
                }
            }
        }
        assertThat(timed).isGreaterThan(30);
    }

    @Test
    void aYardThatIsBookedToTheMinuteIsTimed() {
        Instance full = Edits.station(EXAMPLE, "B", yard -> yard.withTiming(1, null))
                .withLinks(EXAMPLE.links().stream()
                        .map(link -> link.withMaxTrains(99))
                        .toList());
        List<Train> shuttles = IntStream.range(0, 25)
                .mapToObj(i -> PaperPlan.train("s" + i, i % 2 == 0 ? "A B" : "B A"))
                .toList();
        Start fits = from(new Plan(shuttles.subList(0, 24), Plan.empty(full).itineraries()));
        Start tooMany = from(new Plan(shuttles, Plan.empty(full).itineraries()));

        assertThat(new Evaluator(full).evaluate(solve(full, fits, true, 2000)).violations())
                .isEmpty();
        assertThatThrownBy(() -> solve(full, tooMany, true, 10))
                .hasMessageContaining(
                        "The yard at B (workTracks 1) is held 25 times for 60 minutes, and has room for 24");
        assertThat(new Evaluator(full).evaluate(solve(full, tooMany, false, 10)).violations())
                .isEmpty();
    }

    @Test
    void aPinnedTrainKeepsItsTimesAndItsBlocksAreStillCarried() {
        // It does not stand at C, where the untimed optimum would work it.
        Train express = PaperPlan.train("express", "D C B").withTimes(List.of(77, 437));
        Replan replan = Replan.prepare(EXAMPLE, null, List.of(Pin.ofTrain(PIN, express)));

        Plan plan = solve(EXAMPLE, replan.start(), false, 2000);

        assertThat(replan.describe(PaperPlan.solution(EXAMPLE, plan), null)
                        .cost()
                        .missedCars())
                .isZero();
        assertThat(plan.trains()).contains(express);
    }

    @Test
    void anyTrainsOfATimedPlanCanBePinnedWhileTheBlocksChange() {
        for (int seed = 0; seed < 25; seed++) {
            Instance before = RandomInstances.timed(RandomInstances.withOwnRules(seed, 7, 14), seed);
            Instance after = before.withBlocks(before.blocks().stream()
                    .map(block -> block.cars() % 2 == 0
                            ? block
                            : new Block(
                                    block.id(),
                                    /* origin= */ block.destination(),
                                    /* destination= */ block.origin(),
                                    block.cars(),
                                    block.lengthFeet(),
                                    block.weightTons()))
                    .toList());
            Plan first = solve(before, Start.FROM_NOTHING, false, 200);
            List<Train> pinned = first.trains().subList(0, (first.trains().size() + 1) / 2);

            Plan second = solve(
                    after,
                    Replan.prepare(
                                    after,
                                    first,
                                    pinned.stream()
                                            .map(train -> Pin.ofId(PIN, train.id()))
                                            .toList())
                            .start(),
                    false,
                    200);

            assertThat(new Evaluator(after).evaluate(second).violations()).isEmpty();
            assertThat(second.trains()).containsAll(pinned);
        }
    }

    @Test
    void pinsWhoseTimesClashAreRefused() {
        List<Pin> pins = List.of(
                Pin.ofTrain(PIN, PaperPlan.train("p", "A B").withTimes(List.of(1435))),
                Pin.ofTrain(PIN, PaperPlan.train("q", "A B").withTimes(List.of(2))));

        assertThatThrownBy(() -> Replan.prepare(EXAMPLE, null, pins))
                .hasMessageContaining("Train q enters the link from A to B 7 minutes after train p");
    }

    @Test
    void aSearchIsRepeatableAndNeverEndsAboveItsStart() {
        Plan timed = solve(EXAMPLE, from(PLAN), true, 3000);

        assertThat(solve(EXAMPLE, from(PLAN), true, 3000)).isEqualTo(timed);
        assertThat(cost(EXAMPLE, solve(EXAMPLE, from(timed), true, 1))).isLessThanOrEqualTo(cost(EXAMPLE, timed));
        assertThat(cost(EXAMPLE, solve(EXAMPLE, from(timed), false, 3000))).isLessThan(cost(EXAMPLE, timed));
    }

    @Test
    void theDesignTakesAFastDetourWhereHoursAreDear() {
        Timing usual = Timing.DEFAULTS;
        Instance instance = Edits.link(EXAMPLE, "A", "E", link -> link.withTiming(BigDecimal.ONE))
                .withBlocks(List.of(new Block("b", "A", "E", 50, BigDecimal.TEN, BigDecimal.TEN)))
                .withTiming(usual);

        assertThat(solve(instance.withTiming(null), Start.FROM_NOTHING, false, 500)
                        .trains())
                .allMatch(train -> !train.route().contains("B"));
        assertThat(solve(instance, Start.FROM_NOTHING, false, 500).trains())
                .anyMatch(train -> train.route().contains("B"));
    }

    @Test
    void aSearchThatIsStoppedAtItsFirstReportHasAFeasiblePlan() {
        AtomicReference<BigDecimal> reported = new AtomicReference<>();
        Monitor stopsAtOnce = new Monitor() {
            @Override
            public boolean stopRequested() {
                return reported.get() != null;
            }

            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                assertThat(cost(EXAMPLE, bestPlan.get())).isEqualTo(progress.bestCost());
                reported.set(progress.bestCost());
            }
        };

        SearchResult result = Solvers.of(Algorithm.ANNEALING)
                .solve(
                        EXAMPLE,
                        Parameters.ofIterations(Algorithm.ANNEALING, Long.MAX_VALUE / 2, 1),
                        Start.FROM_NOTHING,
                        stopsAtOnce);

        assertThat(result.stopReason()).isEqualTo(StopReason.STOP_REQUESTED);
        assertThat(cost(EXAMPLE, result.plan())).isEqualTo(reported.get());
    }

    private static Start from(Plan plan) {
        return new Start(plan, Set.of(), plan.trains(), 0);
    }

    private static Plan solve(Instance instance, Start start, boolean timesOnly, long iterations) {
        Parameters parameters = new Parameters(
                Algorithm.ANNEALING,
                null,
                iterations,
                1,
                timesOnly ? 2 : 1,
                null,
                null,
                null,
                null,
                null,
                null,
                timesOnly);
        return Solvers.of(Algorithm.ANNEALING)
                .solve(instance, parameters, start, Monitor.NONE)
                .plan();
    }

    private static BigDecimal cost(Instance instance, Plan plan) {
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.cost().total();
    }
}
