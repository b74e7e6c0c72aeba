package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.RandomInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperSolverTest {
    private static final Instance GENERATED = Generator.generate(new Recipe(20, 30, 1));

    @Test
    void reachesThePublishedCostOfExample1() throws IOException {
        assertReachedWithinTenSeeds(Path.of("examples/example1.json"), "47193");
    }

    @Test
    void reachesThePublishedCostOfTheCompetitionsExample() throws IOException {
        assertReachedWithinTenSeeds(CompetitionData.file("ras2011/example.csv"), "14916.25");
    }

    @ParameterizedTest
    @CsvSource({"dataset1, 2005514", "dataset2, 3170815"})
    void comesWithinTwoPercentOfThePublishedCost(String name, BigDecimal published) throws IOException {
        Instance instance = read(CompetitionData.file("ras2011/" + name + ".csv"));
        SearchResult result = solve(instance, toTheEnd(1), Start.FROM_NOTHING);
        assertThat(result.stopReason()).isEqualTo(StopReason.COMPLETED);
        assertThat(cost(instance, result.plan())).isLessThan(published.multiply(new BigDecimal("1.02")));
    }

    @Test
    void everyReportAndResultIsFeasibleAndTheSeedFixesThePlan() {
        for (long seed = 0; seed < 60; seed++) {
            Instance instance = RandomInstances.of(seed, 10, 15);
            List<BigDecimal> reported = new ArrayList<>();
            Monitor monitor = new Monitor() {
                @Override
                public void report(Progress progress, Supplier<Plan> bestPlan) {
                    assertThat(progress.fraction()).isBetween(0.0, 1.0);
                    assertThat(cost(instance, bestPlan.get())).isEqualByComparingTo(progress.bestCost());
                    reported.add(progress.bestCost());
                }
            };
            SearchResult result = ticking().solve(instance, iterations(200, seed), Start.FROM_NOTHING, monitor);
            assertThat(reported)
                    .isSortedAccordingTo(Comparator.reverseOrder())
                    .last()
                    .isEqualTo(cost(instance, result.plan()));
            assertThat(solve(instance, iterations(200, seed), Start.FROM_NOTHING)
                            .plan())
                    .isEqualTo(result.plan());
        }
    }

    @Test
    void endsNoDearerThanAStartPlanFromEitherAlgorithm() {
        for (long seed = 0; seed < 30; seed++) {
            Instance instance = RandomInstances.of(seed, 10, 15);
            Algorithm algorithm = seed % 2 == 0 ? Algorithm.ANNEALING : Algorithm.PAPER;
            Plan earlier = Solvers.of(algorithm)
                    .solve(instance, Parameters.ofIterations(algorithm, 200, seed), Start.FROM_NOTHING, Monitor.NONE)
                    .plan();
            Plan plan = solve(instance, iterations(50, seed), new Start(earlier, Set.of(), earlier.trains(), 0))
                    .plan();
            assertThat(cost(instance, plan)).isLessThanOrEqualTo(cost(instance, earlier));
        }
    }

    @Test
    void aTrainOfTheStartPlanThatStillRunsKeepsItsId() {
        Instance instance = new Sketch("AB10", "AB", "AB5").instance;
        Plan earlier = new Plan(
                List.of(new Train("Night freight", List.of("A", "B", "A"), List.of(1))),
                List.of(new Itinerary("b0", List.of(new Ride("Night freight", 0, 1)))));
        assertThat(solve(instance, iterations(50, 1), new Start(earlier, Set.of(), earlier.trains(), 0))
                        .plan())
                .isEqualTo(earlier);
    }

    @Test
    void refusesPinnedTrains() {
        Plan plan = solve(GENERATED, iterations(1, 1), Start.FROM_NOTHING).plan();
        Start pinned = new Start(plan, Set.of(plan.trains().get(0).id()), plan.trains(), 0);
        assertThatThrownBy(() -> solve(GENERATED, iterations(1, 1), pinned)).hasMessageContaining("Use annealing");
    }

    @Test
    void keepsToAnIterationLimit() {
        SearchResult result = solve(GENERATED, iterations(77, 1), Start.FROM_NOTHING);
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_ITERATIONS);
        assertThat(result.iterations()).isEqualTo(77);
    }

    /** The shortest limits fall within Step 1. */
    @ParameterizedTest
    @CsvSource({"0.001", "0.04", "0.5"})
    void keepsToATimeLimit(double seconds) {
        Parameters limited = new Parameters(Algorithm.PAPER, seconds, null, 1, 1, null, null, null, null, null, null);
        SearchResult result = ticking().solve(GENERATED, limited, Start.FROM_NOTHING, Monitor.NONE);
        assertThat(result.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
        assertThat((double) result.elapsed().toMillis() / 1000).isBetween(seconds, seconds + 0.08);
        cost(GENERATED, result.plan());
    }

    @Test
    void stopsWhenAsked() {
        AtomicInteger asked = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean stopRequested() {
                return asked.incrementAndGet() > 500;
            }
        };
        SearchResult result = new PaperSolver().solve(GENERATED, toTheEnd(1), Start.FROM_NOTHING, monitor);
        assertThat(result.stopReason()).isEqualTo(StopReason.STOP_REQUESTED);
        assertThat(result.iterations()).isBetween(1L, 500L);
        cost(GENERATED, result.plan());
    }

    @Test
    void endsWhereNoBlockCanMove() {
        for (Sketch sketch : List.of(
                new Sketch("AB10", "AB", ""),
                new Sketch("AB10 BC10", "AB", "AC5 AA5 AB101"),
                new Sketch("AB10 BC10 CD10", "AD", "BC5", new Limits(8, 3, 0)))) {
            SearchResult result = solve(sketch.instance, toTheEnd(1), Start.FROM_NOTHING);
            assertThat(result.stopReason()).isEqualTo(StopReason.COMPLETED);
            assertThat(result.plan()).isEqualTo(Plan.empty(sketch.instance));
        }
    }

    /** Each of the two crew segments has some 35 billion tied paths. */
    @Test
    void carriesBlocksOverAGrid() {
        int side = 20;
        List<Station> stations = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        for (int at = 0; at < side * side; at++) {
            stations.add(new Station("s" + at, BigDecimal.TEN));
            for (int before : new int[] {at % side > 0 ? at - 1 : -1, at - side}) {
                if (before >= 0) {
                    links.add(new Link("s" + before, "s" + at, BigDecimal.TEN, BigDecimal.TEN, BigDecimal.TEN, 40));
                }
            }
        }
        Rng rng = new Rng(1);
        List<Block> blocks = IntStream.range(0, 20)
                .mapToObj(i -> new Block(
                        "b" + i, "s" + rng.below(200), "s" + (200 + rng.below(200)), 9, BigDecimal.ONE, BigDecimal.ONE))
                .toList();
        List<CrewSegment> diagonals = List.of(new CrewSegment("s0", "s399"), new CrewSegment("s19", "s380"));
        Instance grid = new Instance(null, stations, links, diagonals, blocks, GENERATED.costs(), GENERATED.limits());
        Plan plan = solve(grid, iterations(300, 1), Start.FROM_NOTHING).plan();
        cost(grid, plan);
        assertThat(plan.itineraries()).noneMatch(itinerary -> itinerary.rides().isEmpty());
    }

    private static void assertReachedWithinTenSeeds(Path file, String published) throws IOException {
        Instance instance = read(file);
        assertThat(LongStream.rangeClosed(1, 10)
                        .mapToObj(seed -> cost(
                                instance,
                                solve(instance, toTheEnd(seed), Start.FROM_NOTHING)
                                        .plan()))
                        .filter(cost -> cost.compareTo(new BigDecimal(published)) <= 0)
                        .findFirst())
                .contains(new BigDecimal(published));
    }

    /** A solver whose clock gains a millisecond each time it is read. */
    private static PaperSolver ticking() {
        AtomicLong nanos = new AtomicLong();
        return new PaperSolver(() -> nanos.addAndGet(1_000_000));
    }

    private static SearchResult solve(Instance instance, Parameters parameters, Start start) {
        return Solvers.of(Algorithm.PAPER).solve(instance, parameters, start, Monitor.NONE);
    }

    private static Parameters toTheEnd(long seed) {
        return iterations(Long.MAX_VALUE, seed);
    }

    private static Parameters iterations(long count, long seed) {
        return Parameters.ofIterations(Algorithm.PAPER, count, seed);
    }

    /** Also asserts that the plan is feasible. */
    private static BigDecimal cost(Instance instance, Plan plan) {
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        assertThat(evaluation.violations()).isEmpty();
        return evaluation.cost().total();
    }

    private static Instance read(Path file) throws IOException {
        return InstanceFiles.read(Files.readAllBytes(file), InputLimits.DEFAULT).instance();
    }
}
