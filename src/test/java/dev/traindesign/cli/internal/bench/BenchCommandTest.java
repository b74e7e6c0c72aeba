package dev.traindesign.cli.internal.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.cli.CliRun;
import dev.traindesign.cli.internal.io.ExitCode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class BenchCommandTest {
    private static final String EXAMPLE = "examples/example1.json";

    @TempDir
    private Path folder;

    private static CliRun bench(String options, Object... more) {
        return CliRun.of(Stream.concat(Stream.of(("bench " + options).split(" ", -1)), Stream.of(more))
                .toArray());
    }

    @Test
    void aFolderStandsForTheInstancesInIt() throws Exception {
        Files.copy(Path.of(EXAMPLE), folder.resolve("north.json"));
        Files.copy(Path.of("examples/example1.csv"), folder.resolve("south.CSV"));
        Files.writeString(folder.resolve("LICENSE"), "Not an instance");

        CliRun run = bench("--same-jvm --seeds 1 --algorithm annealing --max-iterations 50", folder);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out()).contains("| north | annealing |", "| south | annealing |");
    }

    @Test
    void writesTheTableAndPlansThatCheckAtTheirCost() throws Exception {
        CliRun run = bench(
                EXAMPLE + " --same-jvm --seeds 1-2,7 --max-iterations 300 --cost-scale 1,1000 -o",
                folder,
                "--reference",
                "example1:Table <8> & all=47193@1");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(run.out())
                .contains(
                        "| example1 | paper | 300 iterations | 3 |",
                        "| example1@1000 | annealing | 300 iterations | 3 |")
                .contains("Seeds 1-2,7.", System.getProperty("java.version"), "all runs in one JVM");
        assertThat(folder.resolve("table.md")).content(StandardCharsets.UTF_8).isEqualTo(run.out());
        List<String> rows = Files.readAllLines(folder.resolve("runs.csv"));
        assertThat(rows).hasSize(1 + 2 * 2 * 3);
        for (String row : rows.subList(1, rows.size())) {
            String[] fields = row.split(",", -1);
            CliRun check = CliRun.of("check", folder.resolve(fields[10]), folder.resolve(fields[11]));
            assertThat(check.exitCode()).isZero();
            assertThat(check.json().at("/cost/total").decimalValue())
                    .isEqualByComparingTo(new BigDecimal(fields[4]).movePointRight(fields[0].contains("@") ? 3 : 0));
            assertThat(Files.readAllLines(folder.resolve("traces.csv")))
                    .anyMatch(line -> line.startsWith(String.join(",", Arrays.copyOf(fields, 4)))
                            && line.endsWith("," + fields[4]));
        }
        Document plot = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("plot.svg").toFile());
        assertThat(plot.getElementsByTagName("g").getLength()).isEqualTo(2);
        assertThat(plot.getDocumentElement().getTextContent()).contains("Table <8> & all: 47,193", "annealing");
    }

    @Test
    void aFreshJvmGivesTheSamePlan() throws IOException {
        String options = EXAMPLE + " --algorithm paper --seeds 3 --max-iterations 200 -o";
        CliRun cold = bench(options, folder.resolve("cold"), "--heap", "128m");
        bench(options, folder.resolve("warm"), "--same-jvm");

        assertThat(cold.out()).as(cold.err()).contains("a fresh JVM for each run, with `-Xmx128m`");
        String plan = "example1.paper.threads1.seed3.json";
        assertThat(folder.resolve("cold").resolve(plan))
                .hasSameBinaryContentAs(folder.resolve("warm").resolve(plan));
    }

    @Test
    void aJvmThatFailsIsReportedWithWhatItSaid() {
        CliRun run = bench(EXAMPLE + " --jvm-option=-XX:+NoSuchOption");
        assertThat(run.exitCode()).isEqualTo(ExitCode.FAILED);
        assertThat(run.err()).contains("ended with code 1", "NoSuchOption");
    }

    @Test
    void paperMayRunToItsEndWhileAnnealingIsStopped() throws IOException {
        CliRun run = bench(EXAMPLE + " --same-jvm --seeds 1 --paper-to-end --stop-after 0 --cycle-length 5 -o", folder);
        assertThat(run.out()).contains("| paper | none |", "| annealing | 30 s |", "Worst overrun");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .anyMatch(row -> row.contains(",paper,") && row.contains("COMPLETED"))
                .anyMatch(row -> row.contains(",annealing,") && row.contains("STOP_REQUESTED"));
    }

    @Test
    void filesOfOneNameStayApartAndNoInputIsReplaced() throws IOException {
        Path input = Files.copy(Path.of("examples/example1.csv"), folder.resolve("example1.csv"));
        String options = "--same-jvm --seeds 1 --algorithm paper --max-iterations 1 " + EXAMPLE;
        assertThat(bench(options, input).out()).contains("| example1 |", "| example1-2 |");
        assertThat(bench(options, input, "-o", folder).exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(input).hasSameBinaryContentAs(Path.of("examples/example1.csv"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--same-jvm | nothing to solve",
                "--suite table9 | Use table8",
                "missing.csv | no such file",
                "FILE --seeds 5-1 | rising ranges",
                "FILE --seeds 1-999999999999 | up to 10000",
                "FILE --algorithm papr | paper",
                "FILE --threads 0 | --threads",
                "FILE --time-limit soon | --time-limit",
                "FILE --stop-after NaN | --stop-after",
                "FILE --algorithm annealing --cycle-length 5 | applies only to",
                "FILE --cost-scale 0 | out of range",
                "FILE --cost-scale 0.000001 | do not bear this scale",
                "FILE --heap lots | 512m or 1g",
                "FILE --heap 1g --same-jvm | Only a fresh JVM",
                "FILE --reference 47193 | INSTANCE:LABEL=COST",
                "FILE --reference other:Best=1 | one of: example1",
                "FILE --reference example1:Best=1 | Give --output"
            })
    void refusesBadOptionsBeforeAnyRun(String options, String message) {
        CliRun run = bench(options.replace("FILE", EXAMPLE));
        assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains(message);
        assertThat(run.out()).isEmpty();
    }
}
