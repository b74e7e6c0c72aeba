package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;

class QuickBoundTest {
    private static Instance oneBlock(int missedCar) {
        BigDecimal ten = BigDecimal.TEN;
        return new Instance(
                null,
                List.of(new Station("A", ten), new Station("B", ten)),
                List.of(new Link("A", "B", new BigDecimal(100), ten, ten, 1)),
                List.of(new CrewSegment("A", "B")),
                List.of(new Block("b", "A", "B", 3, ten, ten)),
                new UnitCosts(new BigDecimal(400), ten, ten, BigDecimal.ONE, ten, ten, new BigDecimal(missedCar)),
                new Limits(8, 1, 1));
    }

    @Test
    void aBlockPaysForItsTrainOrIsMissed() {
        assertThat(QuickBound.of(oneBlock(5000))).isEqualByComparingTo(new BigDecimal(400 + 1000 + 300));
        assertThat(QuickBound.of(oneBlock(7))).isEqualByComparingTo("21");
    }

    @Test
    void cuttingItsSearchesShortOnlyLowersIt() {
        int lowered = 0;
        for (int seed = 0; seed < 30; seed++) {
            Network network = new Network(RandomInstances.of(seed, 20, 20));
            CrewPaths crews = new CrewPaths(network);
            int order = QuickBound.of(network, crews, 30).compareTo(QuickBound.of(network, crews));

            assertThat(order).isNotPositive();
            lowered -= order;
        }
        assertThat(lowered).isPositive();
    }
}
