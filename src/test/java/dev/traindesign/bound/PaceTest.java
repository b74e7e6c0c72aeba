package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final long MILLISECOND = 1_000_000;

    private long now;

    private Pace pace(boolean busy, int blocks) {
        return new Pace(() -> busy, 2, blocks, () -> now, nanos -> now += nanos);
    }

    private long workedMillisBy(int seconds, Pace pace) {
        for (pace.rest(() -> false); now < MILLISECOND * 1000 * seconds; pace.rest(() -> false)) {
            now += MILLISECOND;
        }
        return pace.worked().toMillis();
    }

    private static LowerBound relaxed(double value) {
        return new LowerBound(BigDecimal.valueOf(value), LowerBound.Method.LAGRANGIAN_RELAXATION);
    }

    /** The milliseconds worked from the 30th second to the 40th, while the bound rises so much a second. */
    private long workedWhileRising(double rise) {
        now = 0;
        Pace pace = pace(true, 300);
        long before = 0;
        for (int second = 2; second <= 40; second++) {
            long worked = workedMillisBy(second, pace);
            pace.proved(relaxed(1000 * (1 + rise * second)));
            before = second == 30 ? worked : before;
        }
        return pace.worked().toMillis() - before;
    }

    @Test
    void besideBusyCoresItWaitsASecondAndThenHurriesToAFirstBound() {
        Pace pace = pace(true, 300);

        assertThat(workedMillisBy(1, pace)).isZero();
        assertThat(workedMillisBy(11, pace)).isBetween(3_950L, 4_050L);
    }

    @Test
    void itsShareFollowsItsGain() {
        assertThat(workedWhileRising(0.01)).isBetween(3_950L, 4_050L);
        assertThat(workedWhileRising(0.0001)).isBetween(1_500L, 3_000L);
        assertThat(workedWhileRising(0)).isBetween(550L, 650L);
    }

    @Test
    void aTinyInstanceStartsAtOnce() {
        assertThat(workedMillisBy(1, pace(true, 7))).isBetween(390L, 420L);
    }

    @Test
    void withAFreeCoreItNeverRests() {
        assertThat(workedMillisBy(5, pace(false, 300))).isEqualTo(5_000);
    }

    @Test
    void aStopEndsTheRest() {
        pace(true, 300).rest(() -> now > 0);

        assertThat(now).isBetween(1L, 20 * MILLISECOND);
    }
}
