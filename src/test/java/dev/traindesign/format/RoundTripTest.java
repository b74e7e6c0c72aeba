package dev.traindesign.format;

import static dev.traindesign.format.Example.json;
import static dev.traindesign.format.Example.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.RandomInstances;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** An instance that was written loads back unchanged. */
class RoundTripTest {
    private static final List<String> AWKWARD_IDS = List.of(
            "=1+1",
            "+1",
            "-1",
            "@SUM(A1)",
            "'=1",
            "'a",
            "=\"007\"",
            "007",
            "262",
            "262.0",
            "1e3",
            "1,5",
            "a;b",
            "a|b",
            "\"",
            "say \"hi\"",
            "#1",
            "_x0041_",
            "<&>",
            "TRUE",
            "3-4",
            "Łódź 🚂",
            "a  b",
            "Total",
            "Node",
            "Node1",
            "Node2",
            "Network",
            "Blocks",
            "Parameters",
            "Values",
            "Origin",
            "Destination",
            "Name",
            "Option",
            "12345678901234567890",
            "x".repeat(Ids.LONGEST));

    @ParameterizedTest
    @EnumSource
    void keepsAwkwardIdsAndFigures(FileFormat format) {
        for (int seed = 0; seed < (format == FileFormat.XLSX ? 15 : 150); seed++) {
            Instance instance = awkward(new Random(seed));
            assertThat(read(InstanceFiles.write(instance, format)).instance())
                    .as("seed %d", seed)
                    .isEqualTo(instance);
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsARailroadsOwnRules(FileFormat format) {
        for (int seed = 0; seed < 8; seed++) {
            Instance instance = InstanceValidator.validate(RandomInstances.withOwnRules(seed, 8, 12));
            assertThat(read(InstanceFiles.write(instance, format)).instance()).isEqualTo(instance);
        }
    }

    @Test
    void readsBackWhatIsStored() {
        for (int seed = 0; seed < 50; seed++) {
            Instance instance = awkward(new Random(seed));
            assertThat(InstanceFiles.readStored(InstanceFiles.write(instance, FileFormat.JSON)))
                    .isEqualTo(instance);
        }
    }

    @ParameterizedTest
    @EnumSource
    void keepsDataSet2(FileFormat format) throws IOException {
        Instance instance = read(Files.readAllBytes(CompetitionData.file("ras2011/dataset2.csv")))
                .instance();
        assertThat(read(InstanceFiles.write(instance, format)).instance()).isEqualTo(instance);
    }

    @Test
    void writesNothingThatASpreadsheetWouldRun() throws IOException {
        Instance instance = read(json("\"A\"", "\"=1+1\"")).instance();
        assertThat(new String(InstanceFiles.write(instance, FileFormat.CSV), UTF_8))
                .contains("\n'=1+1;60")
                .doesNotContainPattern("[\n;]=");
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(InstanceFiles.write(instance, FileFormat.XLSX)))) {
            Cell cell = workbook.getSheetAt(0).getRow(2).getCell(0);
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo("=1+1");
        }
    }

    private static Instance awkward(Random random) {
        List<String> ids = new ArrayList<>(AWKWARD_IDS);
        Collections.shuffle(ids, random);
        int count = 1 + random.nextInt(ids.size() - 1);
        List<Station> stations = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        List<CrewSegment> segments = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            String id = ids.get(i);
            BigDecimal degrees = random.nextInt(3) == 0 ? BigDecimal.valueOf(random.nextDouble() * -90) : null;
            BigDecimal position = random.nextInt(9) == 0 ? figure(random).negate() : null;
            stations.add(new Station(id, figure(random), degrees, degrees, position, position));
            if (i > 0) {
                String other = ids.get(random.nextInt(i));
                links.add(new Link(
                        id,
                        other,
                        figure(random).add(BigDecimal.ONE),
                        figure(random),
                        figure(random),
                        random.nextInt(2000)));
                segments.add(new CrewSegment(other, id));
                blocks.add(new Block(id, other, id, 1 + random.nextInt(2000), figure(random), figure(random)));
            }
        }
        UnitCosts costs = new UnitCosts(
                figure(random),
                figure(random),
                figure(random),
                figure(random),
                figure(random),
                figure(random),
                new BigDecimal("999999999999.999999"));
        Limits limits = new Limits(
                1 + random.nextInt(9),
                random.nextInt(4),
                random.nextInt(5),
                List.of(Limits.LinkTrainsCounted.values()).get(random.nextInt(2)),
                List.of(Limits.BlocksCounted.values()).get(random.nextInt(2)));
        return InstanceValidator.validate(new Instance(
                random.nextBoolean() ? ids.get(count) : null, stations, links, segments, blocks, costs, limits));
    }

    private static BigDecimal figure(Random random) {
        return BigDecimal.valueOf(random.nextInt(100_000), random.nextInt(Decimals.MAX_PLACES + 1));
    }
}
