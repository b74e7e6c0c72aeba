package dev.traindesign.solver;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.bound.QuickBound;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.solver.replanning.Pin;
import dev.traindesign.solver.replanning.Replan;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Uses only what a user of the library has. */
class TrainDesignerTest {
    private static final Train PINNED = PLAN.trains().get(0);
    private static final Replan WITH_PIN =
            Replan.prepare(EXAMPLE, PLAN, List.of(Pin.ofId(Place.WHOLE_INPUT, PINNED.id())));

    private static Parameters.Builder iterations(long count) {
        return Parameters.builder().maxIterations(count).seed(1);
    }

    @ParameterizedTest
    @EnumSource
    void givesTheSameCheckedSolutionAndBoundEachTime(Algorithm algorithm) {
        Parameters parameters = iterations(300).algorithm(algorithm).build();
        SolveResult result = TrainDesigner.solve(EXAMPLE, parameters);
        Solution solution = result.solution();

        Evaluation checked = new Evaluator(EXAMPLE).evaluate(solution.plan());
        assertThat(checked.violations()).isEmpty();
        assertThat(solution.cost()).isEqualTo(checked.cost());
        assertThat(solution.lowerBound())
                .isGreaterThan(QuickBound.of(EXAMPLE))
                .isLessThanOrEqualTo(solution.cost().total());
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_ITERATIONS);
        assertThat(result.iterations()).isEqualTo(300);
        assertThat(TrainDesigner.solve(EXAMPLE, parameters).solution()).isEqualTo(solution);
    }

    @Test
    void goesOnFromAPlanAndKeepsItsPins() {
        Parameters parameters = iterations(300).changePenalty(BigDecimal.TEN).build();
        Solution solution =
                TrainDesigner.solve(EXAMPLE, parameters, WITH_PIN, Monitor.NONE).solution();

        assertThat(solution.plan().trains()).contains(PINNED);
        assertThat(solution.replanning().changeCost())
                .isEqualByComparingTo(
                        BigDecimal.valueOf(10L * solution.replanning().alteredTrains()));
        assertThat(solution.cost().total())
                .isLessThanOrEqualTo(
                        new Evaluator(EXAMPLE).evaluate(PLAN).cost().total());
    }

    @Test
    void endsAtTheTargetGap() {
        SolveResult result = TrainDesigner.solve(
                EXAMPLE, iterations(Long.MAX_VALUE).targetGapPercent(5).build());

        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET_GAP);
        assertThat(result.solution().avoidableGapPercent()).isLessThanOrEqualTo(BigDecimal.valueOf(5));
    }

    @Test
    void aMonitorSeesTheGapAndEndsTheSearch() {
        class UntilAGap implements Monitor {
            volatile BigDecimal gap;

            @Override
            public boolean wantsGap() {
                return true;
            }

            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                gap = progress.avoidableGapPercent();
            }

            @Override
            public boolean stopRequested() {
                return gap != null;
            }
        }
        UntilAGap monitor = new UntilAGap();
        SolveResult result =
                TrainDesigner.solve(EXAMPLE, iterations(Long.MAX_VALUE).build(), Replan.FROM_NOTHING, monitor);

        assertThat(result.stopReason()).isEqualTo(StopReason.STOP_REQUESTED);
        assertThat(result.solution().avoidableGapPercent()).isBetween(BigDecimal.ZERO, monitor.gap);
    }

    @Test
    void theBuilderHasTheCommandLinesDefaults() {
        assertThat(Parameters.builder().build())
                .extracting(Parameters::algorithm, Parameters::timeLimitSeconds, Parameters::threads)
                .containsExactly(Algorithm.ANNEALING, 30.0, Runtime.getRuntime().availableProcessors());
        assertThat(iterations(5).build()).isEqualTo(Parameters.ofIterations(Algorithm.ANNEALING, 5, 1));
    }

    @Test
    void refusesWhatTheCommandLineRefuses() {
        Parameters paper = iterations(5).algorithm(Algorithm.PAPER).build();
        Parameters penalty = iterations(5).changePenalty(BigDecimal.TEN).build();
        Parameters timesOnly = iterations(5).timesOnly(true).build();

        assertRefused(() -> iterations(0).build(), "number of iterations is too low");
        assertRefused(() -> iterations(5).timeLimitSeconds(Double.NaN), "not a number");
        assertRefused(() -> iterations(5).coolingFactor(0.5).build(), "applies only to the algorithm");
        assertRefused(() -> TrainDesigner.solve(EXAMPLE, paper.withBudget(null, 5L, 0)), "threads is too low");
        assertRefused(() -> TrainDesigner.solve(EXAMPLE, penalty), "needs a start plan");
        assertRefused(() -> TrainDesigner.solve(EXAMPLE, paper, WITH_PIN, Monitor.NONE), "cannot keep pinned");
        assertRefused(() -> TrainDesigner.solve(EXAMPLE, timesOnly, WITH_PIN, Monitor.NONE), "has no timing");
    }

    private static void assertRefused(Runnable call, String words) {
        assertThatThrownBy(call::run).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }
}
