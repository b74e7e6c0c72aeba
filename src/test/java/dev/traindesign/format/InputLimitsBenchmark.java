package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** Times the reading of inputs at and past the default limits. It runs only by name, as docs/formats.md shows. */
class InputLimitsBenchmark {
    private static final InputLimits LIMITS = InputLimits.DEFAULT;
    private static final Path FOLDER = Path.of("target", "limit-inputs");
    private static final String SHEET = "xl/worksheets/sheet2.xml";
    private static final int GRID_WIDTH = 200;

    @Test
    void instancesAtTheLimits() throws IOException {
        for (FileFormat format : FileFormat.values()) {
            assertThat(time(
                            "at-limits." + format.extension(),
                            InstanceFiles.write(grid(LIMITS.maxBlocks(), 1), format)))
                    .isEqualTo("read");
        }
        assertThat(time("long-ids.json", InstanceFiles.write(grid(LIMITS.maxBlocks(), 65), FileFormat.JSON)))
                .isEqualTo("read");
        assertThat(time("long-ids.csv", InstanceFiles.write(grid(LIMITS.maxBlocks(), 95), FileFormat.CSV)))
                .isEqualTo("read");
    }

    @Test
    void inputsPastTheLimits() throws IOException {
        for (FileFormat format : FileFormat.values()) {
            refused(
                    "too-many-blocks." + format.extension(),
                    InstanceFiles.write(grid(LIMITS.maxBlocks() + 1, 1), format));
        }
        Instance full = grid(LIMITS.maxBlocks(), 1);
        List<CrewSegment> segments = new ArrayList<>(full.crewSegments());
        segments.add(segments.get(0));
        Instance lastRowTooMany =
                new Instance(null, full.stations(), full.links(), segments, full.blocks(), full.costs(), full.limits());
        refused("last-row-too-many.xlsx", InstanceFiles.write(lastRowTooMany, FileFormat.XLSX));
        refused("too-many-bytes.csv", new byte[(int) LIMITS.maxBytes() + 1]);
        refused("nested.json", filled("", "["));
        refused("values.json", filled("{\"a\":[", "0,"));
        refused(
                "most-values.json",
                ("{\"a\":[" + "{\"a\":{\"a\":{\"a\":\"x\"}}},".repeat(285_000) + "0]}").getBytes(UTF_8));
        refused("long-number.json", filled("{\"a\":", "9"));
        refused("exponents.json", filled("{\"a\":[", "1e999999999,"));
        refused("blank-rows.csv", filled(Example.CSV, "\n"));
        refused("empty-cells.csv", filled(Example.CSV, ";".repeat(38) + "\n"));
        refused("notes.csv", filled(Example.CSV, ";;;some;notes\n"));
        refused("open-quote.csv", filled(Example.CSV + "\"", "x\n"));
        refused("inflating.xlsx", inflated(" ".repeat(1000), 1_000_000));
        refused("empty-rows.xlsx", inflated("<row/>", 20_000_000));
        refused("nested.xlsx", inflated("<a>", 20_000_000));
    }

    private static void refused(String name, byte[] bytes) throws IOException {
        assertThat(time(name, bytes)).as(name).isNotEqualTo("read");
    }

    private static String time(String name, byte[] bytes) throws IOException {
        Files.write(Files.createDirectories(FOLDER).resolve(name), bytes);
        String outcome = "read";
        long start = System.nanoTime();
        try {
            InstanceFiles.read(bytes, LIMITS);
        } catch (InvalidInputException e) {
            outcome = e.faults().get(0).message();
        }
        System.out.printf(
                "%-22s %5.1f MB %5.2f s  %s%n", name, bytes.length / 1e6, (System.nanoTime() - start) / 1e9, outcome);
        return outcome;
    }

    private static byte[] filled(String start, String piece) {
        return (start + piece.repeat(((int) LIMITS.maxBytes() - start.length()) / piece.length())).getBytes(UTF_8);
    }

    private static byte[] inflated(String piece, int count) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part :
                    Workbooks.unzip(Workbooks.fromLibreOffice("xlsx")).entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                if (part.getKey().equals(SHEET)) {
                    zip.write("<worksheet><sheetData>".getBytes(UTF_8));
                    byte[] thousand = piece.repeat(1000).getBytes(UTF_8);
                    for (int i = 0; i < count / 1000; i++) {
                        zip.write(thousand);
                    }
                } else {
                    zip.write(part.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    /** A grid with diagonals, and the most stations, links and crew segments. */
    private static Instance grid(int blockCount, int idLength) {
        Random random = new Random(1);
        int count = LIMITS.maxStations();
        List<Station> stations = IntStream.range(0, count)
                .mapToObj(i -> new Station(
                        "S".repeat(idLength) + i,
                        BigDecimal.TEN,
                        null,
                        null,
                        BigDecimal.valueOf(i % GRID_WIDTH),
                        BigDecimal.valueOf(i / GRID_WIDTH)))
                .toList();
        List<Link> links = new ArrayList<>();
        List<CrewSegment> segments = new ArrayList<>();
        BigDecimal room = BigDecimal.valueOf(9000);
        for (int step : List.of(1, GRID_WIDTH, GRID_WIDTH + 1)) {
            for (int i = 0; i + 2 * step < count && links.size() < LIMITS.maxLinks(); i++) {
                String from = stations.get(i).id();
                links.add(new Link(
                        from,
                        stations.get(i + step).id(),
                        BigDecimal.valueOf(100 + random.nextInt(400), 1),
                        room,
                        room,
                        9));
                segments.add(new CrewSegment(from, stations.get(i + 2 * step).id()));
            }
        }
        List<Block> blocks = IntStream.range(0, blockCount)
                .mapToObj(i -> new Block(
                        "B".repeat(idLength) + i,
                        stations.get(random.nextInt(count)).id(),
                        stations.get(random.nextInt(count)).id(),
                        1 + random.nextInt(60),
                        BigDecimal.valueOf(random.nextInt(4000)),
                        BigDecimal.valueOf(random.nextInt(5000))))
                .toList();
        return new Instance(null, stations, links, segments, blocks, Example.EXAMPLE.costs(), Example.EXAMPLE.limits());
    }
}
