package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class ExhaustiveOptimumTest {
    private static final int INSTANCES = Integer.getInteger("bound.tinyInstances", 400);
    private static final int ITERATIONS = 2_000;

    @Test
    void noBoundExceedsTheOptimumAndMostReachIt() {
        int proven = 0;
        int carrying = 0;
        List<Integer> missedByEngine = new ArrayList<>();
        for (int seed = 0; seed < INSTANCES; seed++) {
            Instance instance = TinyInstances.of(seed);
            Plan best = ExhaustiveSearch.optimum(instance);
            BigDecimal optimum = Proofs.feasibleCost(instance, best);
            Proofs.Proof proof = Proofs.of(instance, 10_000_000);
            BigDecimal annealed = Proofs.feasibleCost(instance, Proofs.annealed(instance, ITERATIONS));

            assertThat(proof.bounds())
                    .as(instance.name())
                    .allSatisfy(bound -> assertThat(bound.value()).isLessThanOrEqualTo(optimum));
            assertThat(annealed)
                    .as("the search was not exhaustive on " + instance.name())
                    .isGreaterThanOrEqualTo(optimum);
            proven += proof.value().compareTo(optimum) == 0 ? 1 : 0;
            carrying += best.trains().isEmpty() ? 0 : 1;
            if (annealed.compareTo(optimum) > 0) {
                missedByEngine.add(seed);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d tiny instances, %d run trains. The bound equals the optimum on %d. In %d iterations the engine finds"
                        + " the optimum on %d, and misses it on seeds %s.%n",
                INSTANCES,
                carrying,
                proven,
                ITERATIONS,
                INSTANCES - missedByEngine.size(),
                missedByEngine);

        // A bound far below the optimum, or an optimum without trains, would pass above and show nothing.
        assertThat(proven).isGreaterThan(INSTANCES * 85 / 100);
        assertThat(carrying).isGreaterThan(INSTANCES / 2);
    }

    @Test
    void norUnderARailroadsOwnRules() {
        int proven = 0;
        int dearer = 0;
        int cheaper = 0;
        for (int seed = 0; seed < INSTANCES; seed++) {
            Instance plain = TinyInstances.of(seed);
            Instance instance = TinyInstances.withOwnRules(seed);
            BigDecimal optimum = Proofs.feasibleCost(instance, ExhaustiveSearch.optimum(instance));
            BigDecimal bound = Proofs.of(instance, 5_000_000).value();

            assertThat(bound).as(instance.name()).isLessThanOrEqualTo(optimum);
            proven += bound.compareTo(optimum) == 0 ? 1 : 0;
            int change = optimum.compareTo(Proofs.feasibleCost(plain, ExhaustiveSearch.optimum(plain)));
            dearer += change > 0 ? 1 : 0;
            cheaper += change < 0 ? 1 : 0;
        }
        System.out.printf(
                Locale.ROOT,
                "Own rules raise the optimum of %d and lower that of %d. The bound equals it on %d.%n",
                dearer,
                cheaper,
                proven);

        assertThat(proven).isGreaterThan(INSTANCES * 85 / 100);
        assertThat(Math.min(dearer, cheaper)).isGreaterThan(INSTANCES / 10);
    }
}
