package dev.traindesign.service.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

class RequestMemoryTest {
    private static final long MB = 1 << 20;

    private final RequestMemory memory = new RequestMemory(100 * MB, Duration.ofMillis(20));

    @Test
    void smallRequestsPassBesideTheLargestAndOthersAreToldToRetry() {
        request(() -> {
            memory.reserve(10_000 * MB);
            request(() -> memory.reserve(5 * MB));
            assertThatThrownBy(() -> request(() -> memory.reserve(20 * MB)))
                    .cause()
                    .isInstanceOfSatisfying(
                            ProblemException.class,
                            refusal -> assertThat(refusal.status().value()).isEqualTo(429));
        });
    }

    @Test
    void everyShareComesBackHoweverARequestEnds() {
        request(() -> {
            memory.reserve(60 * MB);
            assertThatThrownBy(() -> request(() -> {
                        memory.reserve(30 * MB);
                        memory.reserve(30 * MB);
                    }))
                    .hasCauseInstanceOf(ProblemException.class);
        });
        request(() -> {
            memory.reserve(90 * MB);
            request(() -> memory.reserve(10 * MB));
            assertThatThrownBy(() -> request(() -> memory.reserve(11 * MB))).hasCauseInstanceOf(ProblemException.class);
        });
    }

    /** Runs the work as a request on a thread of its own, to its end. */
    private void request(Runnable work) {
        CompletableFuture.runAsync(
                        () -> {
                            try {
                                memory.doFilter(
                                        new MockHttpServletRequest(),
                                        new MockHttpServletResponse(),
                                        (request, response) -> work.run());
                            } catch (IOException | ServletException e) {
                                throw new IllegalStateException(e);
                            }
                        },
                        task -> new Thread(task).start())
                .join();
    }
}
