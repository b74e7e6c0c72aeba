package dev.traindesign.service.jobs.internal.whatif;

import static dev.traindesign.service.jobs.JobClient.CLOSURE;
import static dev.traindesign.service.jobs.JobClient.answered;
import static dev.traindesign.service.jobs.JobClient.job;
import static dev.traindesign.service.jobs.JobClient.submit;
import static dev.traindesign.service.jobs.JobClient.succeeded;
import static dev.traindesign.service.jobs.JobClient.verified;
import static dev.traindesign.service.jobs.JobClient.whatIf;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.testing.Api;
import dev.traindesign.testing.Reply;
import dev.traindesign.testing.ServiceTest;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class WhatIfRoutesTest extends ServiceTest {
    @Test
    void aClosureIsPricedByTwoEqualSearchesAndCompared() {
        String job = solvedExample();
        JsonNode answer = answered(api, whatIf(api, job, CLOSURE, "{\"maxIterations\": 300}"));
        List<JsonNode> sides = sides(answer);
        assertThat(sides.get(0).get("parameters")).isEqualTo(sides.get(1).get("parameters"));
        assertThat(answer.at("/parameters/changePenalty").decimalValue()).isPositive();
        assertThat(answer.get("costDifference").decimalValue()).isPositive();
        assertThat(answer.has("oldCostIfChanged")).isFalse();
        assertThat(answer.at("/differenceRange/most").decimalValue())
                .isGreaterThanOrEqualTo(answer.get("costDifference").decimalValue());

        JsonNode comparison = comparison(
                sides.get(0).get("id").asString(), sides.get(1).get("id").asString());
        assertThat(comparison.at("/cost/difference/total")).isEqualTo(answer.get("costDifference"));
        assertThat(comparison.get("inputChanges")).hasToString("""
                [{"part":"links","key":["C","D"],"field":"maxTrains","before":"9","after":"0"}]""");
        assertThat(comparison.get("links")).anySatisfy(link -> {
            assertThat(link.get("stations")).hasToString("[\"C\",\"D\"]");
            assertThat(link.get("carsBefore").asInt()).isPositive();
            assertThat(link.get("carsAfter").asInt()).isZero();
        });
        assertThat(comparison.get("yards")).isNotEmpty();

        String path = "/what-ifs/" + answer.get("id").asString();
        assertThat(api.get("/jobs/" + job + "/what-ifs").json().at("/items/0/id"))
                .isEqualTo(answer.get("id"));
        api.delete("/jobs/" + job).expect(204);
        api.get(path).expect(200);
        api.delete("/jobs/" + answer.get("changedJobId").asString()).expect(204);
        api.get(path).expect(404);
    }

    @Test
    void aHigherPriceIsNoSavingThoughTheSearchGoesOn() {
        String job = submit(api, "maxIterations=1&seed=1", Api.example("p40_80D.json"));
        succeeded(api, job);
        for (int seed = 1; seed <= 4; seed++) {
            String parameters = "{\"maxIterations\": 150, \"changePenalty\": 0, \"seed\": " + seed + "}";
            JsonNode answer = answered(api, whatIf(api, job, "{\"costs\": {\"workEvent\": 400}}", parameters));
            sides(answer);
            assertThat(answer.get("costDifference").decimalValue()).isNotNegative();
            assertThat(answer.get("changedCost").decimalValue())
                    .isLessThan(answer.get("oldCost").decimalValue());
            assertThat(answer.get("oldCostIfChanged").decimalValue())
                    .isGreaterThan(answer.get("oldCost").decimalValue());
            assertThat(comparison(job, answer.get("changedJobId").asString())
                            .path("warning")
                            .asString(""))
                    .contains("within");
        }
    }

    @Test
    void aDifferenceThatTheBoundsProveDrawsNoWarning() {
        String job = solvedExample();
        JsonNode answer = answered(api, whatIf(api, job, "{\"costs\": {\"carMile\": 7}}", "{\"maxIterations\": 50}"));
        assertThat(answer.at("/differenceRange/least").decimalValue()).isPositive();
        assertThat(comparison(job, answer.get("changedJobId").asString()).has("warning"))
                .isFalse();
    }

    @Test
    void everyFaultIsToldAndNothingIsStored() {
        String job = solvedExample();
        long jobs = api.get("/jobs").json().get("totalItems").asLong();
        Reply refused = api.post("/jobs/" + job + "/what-ifs", """
                {"changes": {"blocks": [{"id": "b1", "cars": 0}]}, "parameters": {"targetGapPercent": 1}, "name": "a\\u0000"}""");
        assertThat(refused.expect(400).json().get("errors").findValuesAsString("pointer"))
                .containsExactlyInAnyOrder("/changes/blocks/0/cars", "/parameters/targetGapPercent", "/name");
        for (String body :
                List.of("", "{}", "[]", "null", "{\"changes\": null}", "{\"changes\": {}, \"parameters\": 1}")) {
            api.post("/jobs/" + job + "/what-ifs", body).expect(400);
        }
        api.post("/jobs/" + UUID.randomUUID() + "/what-ifs", "{\"changes\": {}}")
                .expect(404);
        assertThat(api.get("/jobs").json().get("totalItems").asLong()).isEqualTo(jobs);
    }

    private String solvedExample() {
        return succeeded(api, submit(api, "maxIterations=300&seed=1")).get("id").asString();
    }

    /** The two jobs, whose plans pass the evaluator at the costs that the what-if gives. */
    private List<JsonNode> sides(JsonNode answer) {
        return List.of("base", "changed").stream()
                .map(side -> {
                    JsonNode job = job(api, answer.get(side + "JobId").asString());
                    byte[] instance = api.get(
                                    "/instances/" + job.get("instanceId").asString() + "/file")
                            .bytes();
                    BigDecimal cost =
                            verified(api, job, instance).at("/cost/total").decimalValue();
                    assertThat(answer.get(side + "Cost").decimalValue()).isEqualByComparingTo(cost);
                    return job;
                })
                .toList();
    }

    private JsonNode comparison(String before, String after) {
        return api.get("/jobs/" + before + "/comparison/" + after).expect(200).json();
    }
}
