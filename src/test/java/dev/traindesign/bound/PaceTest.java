package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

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

    @Test
    void besideBusyCoresItWaitsASecondAndThenTakesASmallShare() {
        Pace pace = pace(true, 300);

        assertThat(workedMillisBy(1, pace)).isZero();
        assertThat(workedMillisBy(11, pace)).isBetween(2_950L, 3_050L);
        assertThat(workedMillisBy(31, pace)).isBetween(4_950L, 5_050L);
    }

    @Test
    void aTinyInstanceStartsAtOnce() {
        assertThat(workedMillisBy(1, pace(true, 7))).isBetween(290L, 320L);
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
