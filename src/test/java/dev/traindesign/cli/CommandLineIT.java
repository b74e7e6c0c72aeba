package dev.traindesign.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.testing.PaperPlan;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the packaged jar, outside the checkout. */
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CommandLineIT {
    private static final String JAR =
            Path.of("target/train-design.jar").toAbsolutePath().toString();
    private static final String EXAMPLE =
            PaperPlan.EXAMPLE_FILE.toAbsolutePath().toString();

    @TempDir
    Path folder;

    private Process process;

    @AfterEach
    void end() {
        process.destroyForcibly();
    }

    @Test
    void aCommandLoadsNoSpringAndPrintsOnlyItsResult() throws Exception {
        start("-Xlog:class+load:file=classes.log", "-jar", JAR, "solve", EXAMPLE, "--max-iterations=100", "-q");

        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
        assertThat(new Evaluator(PaperPlan.EXAMPLE)
                        .evaluate(PaperPlan.planIn(folder.resolve("out")))
                        .feasible())
                .isTrue();
        assertThat(Files.readAllLines(folder.resolve("classes.log")))
                .anyMatch(line -> line.contains("dev.traindesign.cli.internal.commands.SolveCommand"))
                .noneMatch(line -> line.matches(".*] (org.springframework.(?!boot.loader)|dev.traindesign.service).*"));
    }

    /** SIGTERM takes the same way through the JVM as Ctrl-C, which a build that runs in the background would ignore. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalWritesTheBestPlanSoFar() throws Exception {
        start("-jar", JAR, "solve", EXAMPLE, "--time-limit=3600", "--threads=1", "--output=plan.xlsx");
        try (BufferedReader err = process.errorReader(UTF_8)) {
            assertThat(err.lines().anyMatch(line -> line.contains("  best "))).isTrue();

            // Unlike Process.destroy, this leaves the streams open.
            process.toHandle().destroy();

            assertThat(err.lines()).anyMatch(line -> line.startsWith("Interrupted after"));
        }
        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(folder.resolve("out")).isEmptyFile();
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(folder.resolve("plan.xlsx"))))) {
            assertThat(workbook.getSheet("Output-Summary").getRow(10).getCell(4).getNumericCellValue())
                    .isGreaterThanOrEqualTo(47_193);
        }
    }

    private void start(String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(Stream.of(java), Arrays.stream(arguments)).toList())
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("out").toFile());
        // The JVM announces these on standard error.
        builder.environment().keySet().removeAll(Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process = builder.start();
    }
}
