package dev.traindesign.cli.internal.commands;

import static dev.traindesign.testing.PaperPlan.EXAMPLE_FILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import dev.traindesign.cli.internal.io.ExitCode;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class BoundCommandTest {
    @Test
    void printsTheBoundWithItsMethodAndState() {
        CliRun run = CliRun.of("bound", EXAMPLE_FILE, "--time-limit", 300);

        assertThat(run.exitCode()).isEqualTo(ExitCode.OK);
        assertThat(run.json().get("lowerBound").decimalValue()).isEqualByComparingTo("47193");
        assertThat(run.json().get("method").asString()).isEqualTo("BRANCH_AND_BOUND");
        assertThat(run.json().get("state").asString()).isEqualTo("COMPLETED");
        assertThat(run.json().get("tightening").asBoolean()).isFalse();
    }

    @Test
    void theShortestTimeLimitStillGivesABound() {
        CliRun run = CliRun.of("bound", "examples/p40_80D.json", "--time-limit", "0.001", "--quiet");

        assertThat(run.json().get("lowerBound").decimalValue()).isPositive();
        assertThat(run.json().get("state").asString()).isEqualTo("TIME_LIMIT");
        assertThat(run.err()).doesNotContain("at least");
    }

    @Test
    void refusesABadTimeLimitByName() {
        for (String limit : List.of("0", "soon", "1e99")) {
            CliRun run = CliRun.of("bound", EXAMPLE_FILE, "--time-limit", limit);

            assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
            assertThat(run.err()).contains("--time-limit");
            assertThat(run.out()).isEmpty();
        }
    }

    @Test
    void solveEndsOnceItsPlanIsProvenOptimal() {
        CliRun run =
                CliRun.of("solve", EXAMPLE_FILE, "--time-limit", 120, "--target-gap", 0, "--seed", 1, "--threads", 1);

        assertThat(run.err()).contains("Reached the target gap");
        assertThat(run.json().get("lowerBound").decimalValue()).isEqualByComparingTo("47193");
        assertThat(run.json().get("gapPercent").decimalValue()).isZero();
    }

    @Test
    void aRepeatableSolveRepeatsItsBound() {
        Supplier<JsonNode> solve = () -> CliRun.of("solve", EXAMPLE_FILE, "--max-iterations", 1_000, "--seed", 1)
                .json();
        JsonNode first = solve.get();

        assertThat(first.get("lowerBound").decimalValue()).isGreaterThan(new BigDecimal(40_000));
        assertThat(solve.get()).isEqualTo(first);
    }
}
