package dev.traindesign.service.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.PlanFiles;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class TimedJobsTest extends ServiceTest {
    private static final String TIMES_ONLY = "/jobs?seed=1&maxIterations=500&timesOnly=true";

    @Test
    void aPlanIsTimedThenPinnedAndReplanned() {
        String timed = succeeded(api.post(TIMES_ONLY, request("example1-timed.json")));
        JsonNode before = api.get("/jobs/" + timed + "/solution").expect(200).json();

        String replanned = succeeded(
                api.post("/jobs?seed=1&maxIterations=500&pinnedTrains=t1&startFromJob=" + timed, new byte[0]));
        JsonNode after = api.get("/jobs/" + replanned + "/solution").expect(200).json();

        assertThat(PlanFiles.read(before, "").withoutTimes()).isEqualTo(PaperPlan.PLAN);
        assertThat(before.at("/blocks/2/tripPlan/rides")).hasSize(2);
        assertThat(before.at("/cost/trainTime").decimalValue()).isPositive();
        assertThat(PlanFiles.read(after, "").trains())
                .contains(PlanFiles.read(before, "").trains().get(0));
        assertThat(after.at("/cost/total").decimalValue())
                .isLessThanOrEqualTo(before.at("/cost/total").decimalValue());
    }

    @Test
    void whatCannotWorkIsRefusedBeforeItIsQueued() {
        byte[] timed = Api.example("example1-timed.json");

        assertThat(refusal(api.post(TIMES_ONLY, request("example1.json")))).contains("has no timing");
        assertThat(refusal(api.post(TIMES_ONLY, timed))).contains("no start plan");
        assertThat(refusal(api.post("/jobs?algorithm=paper", timed))).contains("this instance has timing");
        assertThat(refusal(api.get("/instances/"
                        + api.post("/instances?name=timed", timed).expect(201).id() + "/paper-bound")))
                .contains("this instance has timing");
    }

    private static byte[] request(String instance) {
        return ("{\"instance\": " + new String(Api.example(instance), StandardCharsets.UTF_8) + ", \"startPlan\": "
                        + new String(Api.example("example1-table2-plan.json"), StandardCharsets.UTF_8) + "}")
                .getBytes(StandardCharsets.UTF_8);
    }

    private String succeeded(Reply submitted) {
        String id = submitted.expect(202).id();
        assertThat(api.get("/jobs/" + id + "?waitSeconds=60")
                        .json()
                        .get("status")
                        .asString())
                .isEqualTo("SUCCEEDED");
        return id;
    }

    private static String refusal(Reply reply) {
        return reply.expect(400).json().at("/errors/0/message").asString();
    }
}
