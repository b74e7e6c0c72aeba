package dev.traindesign.service.jobs.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class OutageDetectorTest {

    private final AtomicLong seconds = new AtomicLong();
    private final OutageDetector watch =
            new OutageDetector(() -> seconds.get() * 1_000_000_000, Duration.ofSeconds(4), Duration.ofSeconds(8));

    @Test
    void afterAnOutageWorkersHaveTimeToBeatAgain() {
        seconds.set(20);
        assertThat(watch.staleMeansDead()).as("after a slow start").isTrue();
        assertThat(watch.inContact()).isTrue();
        seconds.set(60);
        assertThat(watch.inContact()).isFalse();
        for (int i = 0; i < 8; i++) {
            assertThat(watch.staleMeansDead()).isFalse();
            seconds.incrementAndGet();
        }
        assertThat(watch.staleMeansDead()).isTrue();
    }
}
