package dev.traindesign.solver.annealing;

import static dev.traindesign.solver.annealing.Searches.cost;
import static dev.traindesign.solver.annealing.Searches.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.ExhaustiveSearch;
import dev.traindesign.bound.TinyInstances;
import dev.traindesign.model.Instance;
import dev.traindesign.model.UnitCosts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;

/** The engine against exhaustive search, on instances with scarce links and tight limits. */
class TinyOptimumTest {
    private static final int INSTANCES = 200;

    /** The first is enough for nearly all, and keeps the test quick. */
    private static final long[] ITERATIONS = {500, 5_000, 50_000};

    @Test
    void reachesTheOptimum() {
        assertThat(seedsMissed(TinyInstances::of)).isEmpty();
    }

    @Test
    void reachesItWhenOnePriceIsABillion() {
        assertThat(seedsMissed(seed -> withDearPrice(TinyInstances.of(1000 + seed), (int) seed % 7)))
                .isEmpty();
    }

    @Test
    void reachesItUnderOwnRules() {
        assertThat(seedsMissed(TinyInstances::withOwnRules)).isEmpty();
    }

    private static List<Integer> seedsMissed(LongFunction<Instance> instances) {
        List<Integer> missed = new ArrayList<>();
        for (int seed = 0; seed < INSTANCES; seed++) {
            Instance instance = instances.apply(seed);
            BigDecimal optimum = cost(instance, ExhaustiveSearch.optimum(instance));
            if (Arrays.stream(ITERATIONS)
                    .noneMatch(budget ->
                            cost(instance, search(instance, budget, 1, 1).plan())
                                            .compareTo(optimum)
                                    == 0)) {
                missed.add(seed);
            }
        }
        return missed;
    }

    private static Instance withDearPrice(Instance instance, int which) {
        UnitCosts costs = instance.costs();
        BigDecimal[] prices = {
            costs.trainStart(),
            costs.trainMile(),
            costs.workEvent(),
            costs.carMile(),
            costs.crewImbalance(),
            costs.trainImbalance(),
            costs.missedCar()
        };
        prices[which] = BigDecimal.TEN.pow(9);
        return instance.withCosts(
                new UnitCosts(prices[0], prices[1], prices[2], prices[3], prices[4], prices[5], prices[6]));
    }
}
