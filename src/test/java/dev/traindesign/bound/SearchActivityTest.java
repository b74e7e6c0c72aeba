package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class SearchActivityTest {
    @Test
    void aSearchHasStalledWhileItsBestPlanIsOld() {
        SearchActivity search = new SearchActivity();
        search.report(2, BigDecimal.TEN);
        search.report(7, BigDecimal.TEN);
        assertThat(search.hasStalled()).isFalse();

        search.report(9, BigDecimal.TEN);
        assertThat(search.hasStalled()).isTrue();

        search.report(10, BigDecimal.ONE);
        assertThat(search.hasStalled()).isFalse();
    }
}
