package dev.traindesign.cli.internal.commands;

import static dev.traindesign.testing.PaperPlan.EXAMPLE_FILE;
import static dev.traindesign.testing.PaperPlan.PLAN_FILE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void pricesAFeasiblePlan() {
        CliRun run = CliRun.of("check", EXAMPLE_FILE, PLAN_FILE);

        assertThat(run.exitCode()).isZero();
        assertThat(run.json().get("feasible").asBoolean()).isTrue();
        assertThat(run.json().at("/cost/total").asInt()).isEqualTo(47_603);
        assertThat(run.err()).contains("The plan is feasible, and costs 47,603.");
    }

    @Test
    void listsTheViolationsOfAnInfeasiblePlanAndWritesNoSolution() throws IOException {
        String plan = Files.readString(PLAN_FILE).replace("\"b7\"", "\"b8\"");

        CliRun run = CliRun.withInput(plan, "check", EXAMPLE_FILE, "-", "-o", folder.resolve("plan.csv"));

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.json().get("violations").findValuesAsString("code"))
                .containsExactly("UNKNOWN_BLOCK", "BLOCK_NOT_LISTED");
        assertThat(run.err()).contains("violation: The instance has no block b8.", "2 violations");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void turnsAPlanIntoASolution() {
        Path tables = folder.resolve("plan.csv");

        assertThat(CliRun.of("check", EXAMPLE_FILE, PLAN_FILE, "-o", tables).exitCode())
                .isZero();
        assertThat(tables).content().contains("Total Cost;;;;47603");
        assertThat(CliRun.of("check", EXAMPLE_FILE, PLAN_FILE, "-o", "-").json().get("trains"))
                .hasSize(2);
    }

    @Test
    void namesTheFileThatIsWrong() {
        assertRefused(CliRun.of("check", EXAMPLE_FILE, "absent.json"), "absent.json: It cannot be read: no such file");
        assertRefused(CliRun.of("check", PLAN_FILE, EXAMPLE_FILE), "error: " + PLAN_FILE + ": ");
        assertRefused(CliRun.withInput("{\"trains\": [", "check", EXAMPLE_FILE, "-"), "error: -: ");
        assertRefused(CliRun.of("check", "-", "-"), "Only one file can come from standard input.");
    }

    private static void assertRefused(CliRun run, String words) {
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains(words);
    }
}
