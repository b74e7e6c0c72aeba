package dev.traindesign.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import dev.traindesign.cli.internal.io.ExitCode;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class WhatIfCommandTest {
    private static final String INSTANCE = "examples/example1.json";
    private static final String PLAN = "examples/example1-table2-plan.json";

    @Test
    void pricesAClosureAndWritesPlansThatCheck(@TempDir Path folder) {
        CliRun run = CliRun.withInput(
                "{\"links\": [{\"from\": \"D\", \"to\": \"C\", \"maxTrains\": 0}]}",
                "what-if",
                INSTANCE,
                PLAN,
                "-",
                "--max-iterations",
                500,
                "--seed",
                1,
                "--output",
                folder);
        assertThat(run.exitCode()).as(run.err()).isEqualTo(ExitCode.OK);
        JsonNode answer = run.json();
        assertThat(answer.get("oldCost").decimalValue()).isEqualByComparingTo("47603");
        assertThat(answer.has("oldCostIfChanged")).isFalse();
        assertThat(answer.get("costDifference").decimalValue())
                .isPositive()
                .isBetween(
                        answer.at("/differenceRange/least").decimalValue(),
                        answer.at("/differenceRange/most").decimalValue());
        assertThat(answer.at("/comparison/inputChanges/0/field").asString()).isEqualTo("maxTrains");
        assertThat(run.err()).contains("The change costs", "The old plan cannot run");

        CliRun changed =
                CliRun.of("check", folder.resolve("changed-instance.json"), folder.resolve("changed-solution.json"));
        CliRun base = CliRun.of("check", INSTANCE, folder.resolve("base-solution.json"));
        assertThat(changed.exitCode() + base.exitCode()).isZero();
        assertThat(changed.json().at("/cost/total")).isEqualTo(answer.get("changedCost"));
        assertThat(base.json().at("/cost/total")).isEqualTo(answer.get("baseCost"));
    }

    @Test
    void namesTheFaultyChange() {
        CliRun run = CliRun.withInput("{\"costs\": {\"trainMiles\": 1}}", "what-if", INSTANCE, PLAN, "-");
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("/costs/trainMiles", "trainMile\"");
    }
}
