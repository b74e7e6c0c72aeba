package dev.traindesign.service.jobs.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.service.jobs.internal.store.CostPoint;
import java.math.BigDecimal;
import java.util.Comparator;
import org.junit.jupiter.api.Test;

class CostHistoryTest {

    @Test
    void aMonthOfImprovementsKeepsItsEndsAndFewPoints() {
        CostHistory history = new CostHistory();
        CostPoint last = null;
        int cost = 10_000_000;
        for (double seconds = 0.01; seconds < 2_592_000; seconds = seconds * 1.0005 + 0.001) {
            last = new CostPoint(seconds, BigDecimal.valueOf(cost--), BigDecimal.ZERO);
            history.add(last);
        }
        assertThat(history.points())
                .hasSizeBetween(100, 400)
                .endsWith(last)
                .isSortedAccordingTo(Comparator.comparingDouble(CostPoint::seconds));
        assertThat(history.points().get(0).seconds()).isEqualTo(0.01);
    }
}
