package dev.traindesign.network;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.testing.Edits;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class OwnRulesInArraysTest {
    @Test
    void pricesByTheCarStayExact() {
        Instance instance = Edits.block(
                Edits.station(
                        EXAMPLE, "A", station -> station.withOwnRules(true, null, null, new BigDecimal("0.0007"))),
                "b1",
                block -> block.withOwnRules(new BigDecimal("1.00003"), 0));
        Prices prices = new Prices(instance);
        Block block = instance.blocks().get(0);

        assertThat(prices.decimal(prices.swap(0, 11)))
                .isEqualTo(instance.stations().get(0).swapCost().add(new BigDecimal("0.0077")));
        assertThat(prices.decimal(prices.missed(0)))
                .isEqualByComparingTo(new BigDecimal("1.00003").multiply(BigDecimal.valueOf(block.cars())));
    }

    @Test
    void theReverseWeightLimitHoldsForTheSecondArcAlone() {
        Link link = EXAMPLE.links().get(0);
        Network network =
                new Network(Edits.link(EXAMPLE, link.from(), link.to(), old -> old.withOwnRules(BigDecimal.ONE)));

        assertThat(Network.decimal(network.maxTons(0))).isEqualTo(link.maxWeightTons());
        assertThat(Network.decimal(network.maxTons(1))).isEqualTo(BigDecimal.ONE);
        assertThat(network.maxTrainsWorked(0)).isEqualTo(Network.NO_LIMIT);
    }
}
