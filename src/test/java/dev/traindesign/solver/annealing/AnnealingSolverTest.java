package dev.traindesign.solver.annealing;

import static dev.traindesign.solver.annealing.Searches.cost;
import static dev.traindesign.solver.annealing.Searches.parameters;
import static dev.traindesign.solver.annealing.Searches.search;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.evaluation.Solutions;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnealingSolverTest {
    private static final Instance GENERATED = Generator.generate(new Recipe(20, 40, 1));
    private static final Parameters ENDLESS =
            new Parameters(Algorithm.ANNEALING, 1e6, null, 1, 2, null, null, null, null, null, null);

    @Test
    void findsTheBestKnownPlanOfExample1() {
        assertThat(cost(
                        PaperPlan.EXAMPLE,
                        search(PaperPlan.EXAMPLE, 5_000, 1, 1).plan()))
                .isEqualByComparingTo("47193");
    }

    @ParameterizedTest
    @CsvSource({
        "ras2011/example.csv, 5000, 14916.25",
        "cases/weak-bound.json, 10000, 126475",
        "operating/dataset2-rules.json, 40000, 3145000",
        "ras2011/dataset1.csv, 30000, 1985000",
        "ras2011/dataset2.csv, 30000, 3130000"
    })
    void comesNearTheBestKnownPlans(String file, long iterations, BigDecimal most) {
        Instance instance = PaperPlan.instanceIn(CompetitionData.file(file));
        assertThat(cost(instance, search(instance, iterations, 1, 1).plan())).isLessThanOrEqualTo(most);
    }

    @ParameterizedTest
    @CsvSource({"ras2011/dataset1.csv, 1999315", "ras2011/dataset2.csv, 3152019"})
    void theFirstPlanIsWithinFivePercentOfThePublishedRecord(String file, BigDecimal record) {
        EngineFixture fixture = new EngineFixture(PaperPlan.instanceIn(CompetitionData.file(file)), 1);
        Draft draft = fixture.firstPlan();

        fixture.assertFeasible(draft);
        assertThat(cost(fixture.instance, fixture.planOf(draft))).isLessThan(record.multiply(new BigDecimal("1.05")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void seedThreadsAndIterationsFixThePlan(int threads) {
        SearchResult first = search(GENERATED, 30_001, 7, threads);

        assertThat(search(GENERATED, 30_001, 7, threads).plan()).isEqualTo(first.plan());
        assertThat(first.iterations()).isEqualTo(30_001);
        assertThat(first.stopReason()).isEqualTo(StopReason.MAX_ITERATIONS);
    }

    @Test
    void anInstanceLargeEnoughToCoolOnAllThreadsIsRepeatableToo() {
        Instance large = Generator.generate(new Recipe(150, 1100, 1));
        Plan plan = search(large, 4_000, 1, 2).plan();

        assertThat(search(large, 4_000, 1, 2).plan()).isEqualTo(plan);
        assertThat(cost(large, plan))
                .isLessThan(cost(large, search(large, 1, 1, 2).plan()));
    }

    @Test
    void onAwkwardInstancesTheReportedCostOnlyFallsAndEndsAtThePlans() {
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = RandomInstances.of(seed, 3 + seed % 9, 1 + seed % 14);
            List<BigDecimal> reported = new ArrayList<>();
            Monitor monitor = new Monitor() {
                @Override
                public void report(Progress progress, Supplier<Plan> bestPlan) {
                    assertThat(cost(instance, bestPlan.get())).isEqualByComparingTo(progress.bestCost());
                    reported.add(progress.bestCost());
                }
            };
            Parameters parameters = parameters(1 + 6L * seed * seed, seed, 1 + seed % 3, BigDecimal.ZERO);

            Plan plan = new AnnealingSolver()
                    .solve(instance, parameters, Start.FROM_NOTHING, monitor)
                    .plan();

            assertThat(reported).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(cost(instance, plan)).isEqualByComparingTo(reported.get(reported.size() - 1));
        }
    }

    @Test
    void aStopEndsTheSearchWithItsBestPlan() {
        AtomicBoolean stop = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean stopRequested() {
                return stop.get();
            }

            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                stop.set(progress.iterations() > 500);
            }
        };

        SearchResult result = new AnnealingSolver().solve(GENERATED, ENDLESS, Start.FROM_NOTHING, monitor);

        assertThat(result.stopReason()).isEqualTo(StopReason.STOP_REQUESTED);
        assertThat(cost(GENERATED, result.plan())).isLessThan(cost(GENERATED, Plan.empty(GENERATED)));
    }

    @Test
    void aStopDuringSetUpGivesTheEmptyPlan() {
        Instance wide = Generator.generate(new Recipe(400, 10, 1));
        Monitor stopped = new Monitor() {
            @Override
            public boolean stopRequested() {
                return true;
            }
        };

        SearchResult result = new AnnealingSolver().solve(wide, ENDLESS, Start.FROM_NOTHING, stopped);

        assertThat(result.stopReason()).isEqualTo(StopReason.STOP_REQUESTED);
        assertThat(result.plan()).isEqualTo(Plan.empty(wide));
        assertThat(result.unreachedBlocks()).hasSize(10);
    }

    @Test
    void blocksThatTheFirstPlanHadNoTimeForSaySo() {
        AtomicInteger asked = new AtomicInteger();
        Monitor soonStopped = new Monitor() {
            @Override
            public boolean stopRequested() {
                return asked.incrementAndGet() > 15;
            }
        };

        SearchResult result = new AnnealingSolver().solve(GENERATED, ENDLESS, Start.FROM_NOTHING, soonStopped);

        assertThat(result.unreachedBlocks()).hasSizeBetween(20, 39);
        assertThat(new Solutions(GENERATED)
                        .of(result.plan(), BigDecimal.ZERO, BigDecimal.ZERO, result.unreachedBlocks())
                        .blocks())
                .filteredOn(block -> MissedReason.OUT_OF_TIME.equals(block.missedReason()))
                .extracting(block -> block.id())
                .containsExactlyInAnyOrderElementsOf(result.unreachedBlocks());
    }

    @Test
    void aFailingMonitorEndsTheSearch() {
        Monitor failing = new Monitor() {
            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                if (progress.iterations() > 0) {
                    throw new IllegalArgumentException("no room");
                }
            }
        };

        assertThatThrownBy(() -> new AnnealingSolver().solve(GENERATED, ENDLESS, Start.FROM_NOTHING, failing))
                .hasMessage("no room");
    }

    @Test
    void withNothingToCarryItEndsAtOnce() {
        Instance example = PaperPlan.EXAMPLE;
        Instance uncrewed = new Instance(
                null,
                example.stations(),
                example.links(),
                List.of(),
                example.blocks(),
                example.costs(),
                example.limits());

        SearchResult result = search(uncrewed, ENDLESS, Start.FROM_NOTHING);

        assertThat(result.stopReason()).isEqualTo(StopReason.COMPLETED);
        assertThat(result.plan()).isEqualTo(Plan.empty(uncrewed));
    }
}
