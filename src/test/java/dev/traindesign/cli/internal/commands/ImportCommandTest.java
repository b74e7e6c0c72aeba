package dev.traindesign.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
    private static final String STATIONS = "examples/exports/stations.csv";
    private static final String TRACK = "examples/exports/track.csv";
    private static final String TRAFFIC = "examples/exports/traffic.csv";

    @TempDir
    Path folder;

    @Test
    void writesAWorkbookWhosePlanCarriesEveryCar() {
        Path workbook = folder.resolve("railroad.xlsx");
        CliRun imported = CliRun.of("import", TRAFFIC, STATIONS, TRACK, "--complete", "--output", workbook);
        assertThat(imported.out()).isEmpty();
        assertThat(imported.err())
                .contains("assumed: The files give no crew segments.", "kilometres to miles", "934 cars");
        CliRun solved = CliRun.of("solve", workbook, "--seed", 1, "--max-iterations", 2000);
        assertThat(solved.json().requiredAt("/cost/missedCars").decimalValue()).isZero();
    }

    @Test
    void printsTheGapsAndAMappingThatItTakesBack() throws IOException {
        CliRun refused = CliRun.of("import", TRAFFIC, STATIONS, TRACK);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.out()).isEmpty();
        assertThat(refused.err()).contains("no crew segments", "--complete");
        Path mapping = Files.writeString(
                folder.resolve("mapping.json"),
                refused.err().substring(refused.err().indexOf('{')));
        assertThat(CliRun.of("import", TRAFFIC, STATIONS, TRACK, "--complete", "--mapping", mapping)
                        .json())
                .isEqualTo(CliRun.of("import", STATIONS, TRACK, TRAFFIC, "--complete")
                        .json());
    }

    @Test
    void neverWritesOverAnExport() throws IOException {
        Path track = Files.copy(Path.of(TRACK), folder.resolve("track.csv"));
        assertThat(CliRun.of("import", TRAFFIC, track, "--complete", "-o", track)
                        .exitCode())
                .isEqualTo(2);
        assertThat(track).hasSameBinaryContentAs(Path.of(TRACK));
    }
}
