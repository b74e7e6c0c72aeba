package dev.traindesign.cli.internal.commands;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateCommandTest {
    @TempDir
    private Path folder;

    @Test
    void printsTheExample() {
        CliRun run = CliRun.of("generate", "--stations", 40, "--blocks", 80, "--seed", 1);
        assertThat(run.exitCode()).isZero();
        assertThat(Path.of("examples/p40_80D.json")).hasContent(run.out());
    }

    @Test
    void aDrawnSeedIsShownAndRepeatsTheInstance() {
        CliRun run = CliRun.of("generate", "--stations", 5, "--blocks", 7);
        String seed = run.json().path("name").asString().replace("p5_7D seed ", "");
        assertThat(run.err()).contains("seed " + seed);
        assertThat(CliRun.of("generate", "--stations", 5, "--blocks", 7, "--seed", seed)
                        .out())
                .isEqualTo(run.out());
    }

    @Test
    void writesTheSuiteAsFilesThatReadBack() throws IOException {
        Path suite = folder.resolve("suite");
        assertThat(CliRun.of("generate", "--suite", "table8", "--format", "csv", "-o", suite)
                        .exitCode())
                .isZero();
        assertThat(suite.toFile().list()).hasSize(20).contains("p5_7D.csv", "p320_640D.csv");
        assertThat(InstanceFiles.read(Files.readAllBytes(suite.resolve("p40_80D.csv")), InputLimits.DEFAULT)
                        .instance())
                .isEqualTo(Generator.generate(new Recipe(40, 80, 1)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--stations 5 | --blocks: The size",
                "--stations 1 --blocks 5 | from 2 to 2500",
                "--stations five --blocks 5 | --stations",
                "--suite table8 | Name a folder",
                "--suite table9 -o unused | Use table8",
                "--suite table8 --side 20 -o unused | from 26 to",
                "--suite table8 --blocks 4 | its own sizes",
                "--suite table8 -o pom.xml | This is a file"
            })
    void refusesBadOptions(String options, String message) {
        CliRun run = CliRun.of((Object[]) ("generate " + options).split(" ", -1));
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
