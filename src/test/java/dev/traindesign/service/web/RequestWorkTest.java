package dev.traindesign.service.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.ServiceTest;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RequestWorkTest extends ServiceTest {
    @Test
    void aStartPlanWhoseRepairWouldTakeTooLongIsRefused() {
        // Each block's ride is sought along the whole of one long route.
        int blocks = 6000;
        String instance = new String(LargeInputs.instance(2, blocks), StandardCharsets.UTF_8)
                .replaceFirst("\"maxTrains\":\\d+", "\"maxTrains\":20000");
        String rides = IntStream.range(0, blocks)
                .mapToObj(block -> "{\"id\": \"B" + block
                        + "\", \"rides\": [{\"train\": \"t\", \"pickupIndex\": 0, \"setOutIndex\": 0}]}")
                .collect(Collectors.joining(",", "[", "]"));
        String plan = LargeInputs.shuttle(20_000, false).replace("[]", rides);

        assertThat(api.post("/jobs", "{\"instance\": " + instance + ", \"startPlan\": " + plan + "}")
                        .expect(413)
                        .text())
                .contains("100,000,000 steps");
    }
}
