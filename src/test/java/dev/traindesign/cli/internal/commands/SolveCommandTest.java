package dev.traindesign.cli.internal.commands;

import static dev.traindesign.testing.PaperPlan.EXAMPLE_FILE;
import static dev.traindesign.testing.PaperPlan.PLAN_FILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.testing.DilutedExample;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsASolutionThatCheckAcceptsAndProgressApart() {
        CliRun run = solve();
        CliRun check = CliRun.withInput(run.out(), "check", EXAMPLE_FILE, "-");

        assertThat(run.exitCode()).isZero();
        assertThat(check.exitCode()).isZero();
        assertThat(check.json().get("cost")).isEqualTo(run.json().get("cost"));
        assertThat(run.json().get("lowerBound").decimalValue())
                .isPositive()
                .isLessThanOrEqualTo(new BigDecimal("47193"));
        assertThat(run.json().get("paperBound").decimalValue()).isEqualByComparingTo("32957.25");
        assertThat(run.err())
                .contains("seed 1, 1 thread.", "  best ", "Reached the iteration limit")
                .doesNotContain("[#", "[-");
    }

    @Test
    void aSeedAndAnIterationLimitFixThePlan() throws IOException {
        CliRun piped = CliRun.withInput(
                Files.readString(EXAMPLE_FILE), "solve", "-", "--max-iterations", 300, "--seed", 1, "-q");

        assertThat(piped.json().get("trains")).isEqualTo(solve().json().get("trains"));
        assertThat(piped.err()).isEmpty();
    }

    @Test
    void drawsABarOnATerminal() {
        assertThat(CliRun.onTerminal("solve", EXAMPLE_FILE, "--max-iterations", 300)
                        .err())
                .containsPattern("\r\\[[#-]{20}] +\\d+%");
    }

    @Test
    void stopsAtTheTimeLimitOrTheTargetGap() {
        assertThat(CliRun.of("solve", EXAMPLE_FILE, "--time-limit", 0.05, "--threads", 2)
                        .err())
                .contains("2 threads", "Reached the time limit");
        assertThat(CliRun.of("solve", EXAMPLE_FILE, "--time-limit", 120, "--target-gap", 100)
                        .err())
                .contains("Reached the target gap");
    }

    @Test
    void undeliverableBlocksDoNotDiluteTheTargetGap() {
        CliRun run = CliRun.withInput(DilutedExample.json(), "solve", "-", "--time-limit", 120, "--target-gap", 1);

        assertThat(run.err()).contains("Reached the target gap", "without undeliverable blocks");
        assertThat(run.json().get("undeliverableCost").asDouble()).isEqualTo(DilutedExample.UNDELIVERABLE_COST);
        assertThat(run.json().get("avoidableGapPercent").asDouble()).isLessThanOrEqualTo(1);
        assertThat(run.json().get("lowerBound").asDouble() - DilutedExample.UNDELIVERABLE_COST)
                .isBetween(DilutedExample.AVOIDABLE_OPTIMUM / 1.01, DilutedExample.AVOIDABLE_OPTIMUM);
    }

    @ParameterizedTest
    @CsvSource({"plan.json, {", "plan, {", "plan.CSV, Summary;", "plan.xlsx, PK"})
    void theOutputsExtensionChoosesItsFormat(String name, String beginning) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "an older file");

        CliRun run = solve("--output", file);

        assertThat(run.out()).isEmpty();
        assertThat(file).content(StandardCharsets.ISO_8859_1).startsWith(beginning);
        assertThat(folder.toFile().list()).containsExactly(name);
    }

    @Test
    void theTablesMayGoToStandardOutput() {
        assertThat(solve("--format", "csv").out()).startsWith("Summary;");
    }

    @Test
    void anOutputThatCannotBeUsedIsRefusedBeforeTheSearch() throws IOException {
        Path instance = Files.copy(EXAMPLE_FILE, folder.resolve("instance.json"));

        assertRefused(solve("-o", folder.resolve("absent/plan.json")), "no such file or folder");
        assertRefused(solve("-o", folder), "This is a folder.");
        assertRefused(solve("-o", folder.resolve("plan.xls")), "End the name in .json, .csv or .xlsx.");
        assertRefused(CliRun.of("solve", instance, "-o", instance), "This is the instance's own file.");
        assertThat(folder.toFile().list()).containsExactly("instance.json");
        assertThat(instance).hasSameBinaryContentAs(EXAMPLE_FILE);
    }

    @Test
    void everyParameterIsAnOptionAndIsNamedWhenWrong() {
        List<String> options = List.of(
                "--algorithm",
                "--time-limit",
                "--max-iterations",
                "--seed",
                "--threads",
                "--target-gap",
                "--change-penalty",
                "--initial-temperature",
                "--final-temperature",
                "--cooling-factor",
                "--cycle-length");

        CliRun run = CliRun.of(
                Stream.concat(Stream.of("solve", EXAMPLE_FILE), options.stream().map(option -> option + "=x"))
                        .toArray());

        // --times-only is a flag, with no value to get wrong.
        assertThat(options).hasSize(ParametersJson.names().size() - 1);
        assertRefused(CliRun.of("solve", EXAMPLE_FILE, "--times-only"), "error: parameter --times-only");
        options.forEach(option -> assertRefused(run, "error: parameter " + option + " (\"x\")"));
    }

    @Test
    void replansWithPinsAndAChangePenalty() throws IOException {
        Path pins = Files.writeString(folder.resolve("pins.json"), "[{\"id\": \"local\", \"route\": [\"A\", \"E\"]}]");
        Path start = Files.writeString(
                folder.resolve("start.json"), Files.readString(PLAN_FILE).replace("\"b7\"", "\"b8\""));

        CliRun run = solve("--start-plan", start, "--pin", "t1,t2", "--pin-file", pins, "--change-penalty", 100_000);

        JsonNode replanning = run.json().get("replanning");
        assertThat(replanning.get("pinnedTrains"))
                .extracting(JsonNode::asString)
                .containsExactly("t1", "t2", "local");
        assertThat(replanning.get("repairs").findValuesAsString("code"))
                .containsExactly("BLOCK_DROPPED", "BLOCK_ADDED");
        assertThat(replanning.get("changeCost").asInt()).isEqualTo(100_000);
        assertThat(run.json().at("/cost/missedCars").asInt()).isZero();
        assertThat(run.err()).contains("repair: Block b8 was dropped", "Kept 2 trains and altered 1");
    }

    @Test
    void aPinThatCannotHoldIsRefused() throws IOException {
        Path pins = Files.writeString(folder.resolve("pins.json"), "[{\"id\": \"x\", \"route\": [\"B\", \"C\"]}]");

        assertRefused(solve("--start-plan", PLAN_FILE, "--pin", "t9"), "--pin (\"t9\"): The start plan has no train");
        assertRefused(solve("--pin-file", pins), "/0, parameter --pin-file (\"x\"): This pin cannot hold.");
    }

    private static CliRun solve(Object... options) {
        return CliRun.of(Stream.concat(
                        Stream.of("solve", EXAMPLE_FILE, "--max-iterations", 300, "--seed", 1), Arrays.stream(options))
                .toArray());
    }

    private static void assertRefused(CliRun run, String words) {
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words).doesNotContain("Solving");
    }
}
