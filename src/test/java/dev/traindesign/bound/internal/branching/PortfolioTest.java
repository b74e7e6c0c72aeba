package dev.traindesign.bound.internal.branching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.ExhaustiveSearch;
import dev.traindesign.bound.Proofs;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.bound.TinyInstances;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Detail;
import dev.traindesign.model.Instance;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The plain relaxation proves most tiny optima before another is tried, so here each of the others runs alone. */
class PortfolioTest {
    private static final int INSTANCES = Integer.getInteger("bound.tinyInstances", 160);

    @Test
    void noDetailLiftsTheBoundAboveTheOptimum() {
        int close = 0;
        for (int seed = 0; seed < INSTANCES; seed++) {
            Instance instance = seed % 3 == 0 ? TinyInstances.of(seed) : TinyInstances.withOwnRules(seed);
            BigDecimal optimum = Proofs.feasibleCost(instance, ExhaustiveSearch.optimum(instance));
            Detail detail = Portfolio.DETAILS.get(seed % Portfolio.DETAILS.size());
            Network network = new Network(instance);
            List<BigDecimal> bounds = new ArrayList<>();
            Portfolio portfolio = new Portfolio(
                    network,
                    new CrewPaths(network),
                    QuickBound.of(instance),
                    new WorkMeter(() -> false, Long.MAX_VALUE),
                    (bound, branched) -> bounds.add(bound));
            portfolio.advance(portfolio.open(detail, 1 << 26), 10_000_000);
            BigDecimal best = bounds.stream().max(Comparator.naturalOrder()).orElseThrow();

            assertThat(best).as("%s, %s", instance.name(), detail).isLessThanOrEqualTo(optimum);
            close += best.doubleValue() >= 0.999 * optimum.doubleValue() ? 1 : 0;
        }
        assertThat(close).as("bounds that could have gone wrong").isGreaterThan(INSTANCES * 3 / 4);
    }
}
