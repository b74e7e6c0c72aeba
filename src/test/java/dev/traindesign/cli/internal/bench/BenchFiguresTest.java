package dev.traindesign.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The benchmark's arithmetic, on runs that are made up. */
class BenchFiguresTest {
    private static final Instance INSTANCE = Generator.generate(new Recipe(2, 1, 1));
    private static final BenchCase CASE = new BenchCase("x", BigDecimal.ONE, INSTANCE, BigDecimal.valueOf(50));
    private static final Parameters PAPER = Parameters.ofIterations(Algorithm.PAPER, 1000, 1);

    @Test
    void theTableHasMediansAndSetsEachRunAgainstPapersOfItsSeed() {
        String table = new BenchTable(List.of(
                        run(Algorithm.PAPER, 1, null, point(1, 300), point(8, 100)),
                        run(Algorithm.PAPER, 2, null, point(6, 120)),
                        run(Algorithm.PAPER, 3, null, point(9, 80)),
                        run(Algorithm.ANNEALING, 1, 0.25, point(1, 110), point(2, 100), point(5, 60)),
                        run(Algorithm.ANNEALING, 2, 0.5, point(1, 110), point(5, 70)),
                        run(Algorithm.ANNEALING, 3, null, point(1, 95))))
                .markdown();
        assertThat(table.lines().skip(2))
                .containsExactly(
                        "| x | paper | 1,000 iterations | 3 | 100.00 | 80.00 | 120.00 | 100.00% | 10.000 | 100 | never |  |  |  |",
                        "| x | annealing | 1,000 iterations | 3 | 70.00 | 60.00 | 95.00 | 40.00% | 10.000 | 100 | never | 2.000 | 4.0× | 0.500 |");
    }

    @Test
    void theStopwatchNotesImprovementsTheFirstFullPlanAndTheOverrun() {
        AtomicLong seconds = new AtomicLong();
        TrialMonitor stopwatch =
                new TrialMonitor(Set.of("stranded"), 4.0, () -> false, () -> seconds.get() * 1_000_000_000);
        Itinerary stranded = new Itinerary("stranded", List.of());
        Plan missing = new Plan(List.of(), List.of(stranded, new Itinerary("b", List.of())));
        Plan full = new Plan(List.of(), List.of(stranded, new Itinerary("b", List.of(new Ride("t", 0, 1)))));
        for (int cost : List.of(90, 90, 70)) {
            seconds.incrementAndGet();
            stopwatch.report(
                    new Progress(0, 0, Duration.ZERO, BigDecimal.valueOf(cost), BigDecimal.ZERO),
                    () -> cost == 70 ? full : missing);
        }
        assertThat(stopwatch.stopRequested()).isFalse();
        seconds.set(6);
        assertThat(stopwatch.stopRequested()).isTrue();

        assertThat(stopwatch.finish(new SearchResult(full, StopReason.STOP_REQUESTED, 9, Duration.ZERO), 30.0))
                .isEqualTo(new Measurement(
                        6, 9, StopReason.STOP_REQUESTED, 3.0, 2.0, List.of(point(1, 90), point(3, 70))));
        assertThat(stopwatch
                        .finish(new SearchResult(full, StopReason.TIME_LIMIT, 9, Duration.ZERO), 5.0)
                        .overrunSeconds())
                .isEqualTo(1);
    }

    @Test
    void aPlanThatBreaksARuleOrIsDearerThanReportedFailsTheBenchmark() {
        Measurement boast = measurement(null, point(1, 1));
        assertThatThrownBy(() ->
                        BenchRun.verified(CASE, PAPER, new Trial.Outcome(new Plan(List.of(), List.of()), boast)))
                .isInstanceOf(BenchFailure.class)
                .hasMessageContaining("x, paper, seed 1: the plan is not feasible");
        assertThatThrownBy(() -> BenchRun.verified(CASE, PAPER, new Trial.Outcome(Plan.empty(INSTANCE), boast)))
                .hasMessageContaining("the search reported 1, but its plan costs");
    }

    private static BenchRun run(Algorithm algorithm, long seed, Double overrun, Measurement.Point... trace) {
        return new BenchRun(
                CASE, Parameters.ofIterations(algorithm, 1000, seed), measurement(overrun, trace), List.of(trace));
    }

    private static Measurement measurement(Double overrun, Measurement.Point... trace) {
        return new Measurement(10, 1000, StopReason.MAX_ITERATIONS, null, overrun, List.of(trace));
    }

    private static Measurement.Point point(double seconds, int cost) {
        return new Measurement.Point(seconds, BigDecimal.valueOf(cost));
    }
}
