package dev.traindesign.solver.annealing;

import static dev.traindesign.solver.annealing.Searches.cost;
import static dev.traindesign.solver.annealing.Searches.parameters;
import static dev.traindesign.solver.annealing.Searches.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.TrainMatching;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.PlanMapper;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WarmStartTest {
    private static final Instance GENERATED = Generator.generate(new Recipe(20, 40, 1));

    @Test
    void theResultIsNeverWorseThanTheStartAndKeepsItsPins() {
        int pins = 0;
        for (int seed = 0; seed < 50; seed++) {
            Instance instance = RandomInstances.of(seed, 4 + seed % 8, 4 + seed % 12);
            Plan earlier = search(instance, 20L * seed + 1, seed, 1).plan();
            List<Train> pinned = earlier.trains().subList(0, earlier.trains().size() * (seed % 3) / 2);
            Start start =
                    new Start(earlier, pinned.stream().map(Train::id).collect(Collectors.toSet()), earlier.trains(), 0);
            BigDecimal penalty = BigDecimal.valueOf(seed % 2 * 300L);

            Plan plan = search(instance, parameters(6_000, seed, 1 + seed % 2, penalty), start)
                    .plan();

            BigDecimal altered = BigDecimal.valueOf(new TrainMatching(earlier.trains(), plan.trains()).altered());
            assertThat(cost(instance, plan).add(penalty.multiply(altered)))
                    .isLessThanOrEqualTo(cost(instance, earlier));
            assertThat(plan.trains()).containsAll(pinned);
            pins += pinned.size();
        }
        assertThat(pins).isGreaterThan(30);
    }

    @Test
    void aHugeChangePenaltyKeepsEveryTrainWhereNoneWouldNot() {
        Plan rough = search(GENERATED, 1, 1, 1).plan();
        Start start = new Start(rough, Set.of(), rough.trains(), 0);

        Plan held = search(GENERATED, parameters(3_000, 1, 1, new BigDecimal("1e12")), start)
                .plan();
        Plan free = search(GENERATED, parameters(3_000, 1, 1, BigDecimal.ZERO), start)
                .plan();

        assertThat(held.trains()).containsExactlyInAnyOrderElementsOf(rough.trains());
        assertThat(cost(GENERATED, free)).isLessThan(cost(GENERATED, held));
    }

    @Test
    void anEarlierTrainThatWasBrokenUpIsPutBackTogether() {
        Plan earlier = search(GENERATED, 3_000, 1, 1).plan();
        Network network = new Network(GENERATED);
        SearchContext context = SearchContext.of(
                new Problem(network, new CrewPaths(network)),
                parameters(1, 1, 1, BigDecimal.valueOf(100_000)),
                new Start(earlier, Set.of(), earlier.trains(), 0));
        Draft draft = context.newDraft();
        PlanMapper.load(earlier, Set.of(), draft);
        draft.clear();

        Annealer annealer = new Annealer(draft, context.scale(), 1);

        for (int i = 0; i < 500; i++) {
            annealer.ruinAndRecreate(annealer.ruins.earlierTrain, 0);
            draft.commit();
        }

        List<List<String>> routes =
                PlanMapper.toPlan(new Snapshot(draft), network, Start.FROM_NOTHING).trains().stream()
                        .map(Train::route)
                        .toList();
        assertThat(earlier.trains())
                .filteredOn(train -> !routes.contains(train.route()))
                .hasSizeLessThan(earlier.trains().size() / 4);
    }

    @Test
    void theReportedChangeCostIsThePenaltyForEachAlteredTrain() {
        Plan rough = search(GENERATED, 1, 1, 1).plan();
        List<BigDecimal> charged = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void report(Progress progress, Supplier<Plan> bestPlan) {
                int altered = new TrainMatching(rough.trains(), bestPlan.get().trains()).altered();
                assertThat(progress.changeCost()).isEqualByComparingTo(BigDecimal.valueOf(200L * altered));
                charged.add(progress.changeCost());
            }
        };

        new AnnealingSolver()
                .solve(
                        GENERATED,
                        parameters(5_000, 1, 1, BigDecimal.valueOf(200)),
                        new Start(rough, Set.of(), rough.trains(), 0),
                        monitor);

        assertThat(charged.get(charged.size() - 1)).isPositive();
    }
}
