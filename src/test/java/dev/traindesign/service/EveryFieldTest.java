package dev.traindesign.service;

import static dev.traindesign.testing.EveryField.EVERY_FIELD;
import static dev.traindesign.testing.EveryField.PLAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Solutions;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.format.whatif.InstanceChanges;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.Solution;
import dev.traindesign.model.internal.fields.BlockFields;
import dev.traindesign.service.jobs.JobClient;
import dev.traindesign.testing.Api;
import dev.traindesign.testing.ServiceTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Whatever an instance and a plan can say is intact after each way in, out and through. */
class EveryFieldTest extends ServiceTest {
    private static final InputLimits LIMITS = InputLimits.DEFAULT;

    @ParameterizedTest
    @EnumSource
    void anInstanceIsIntactAfterAFileAndTheDatabase(FileFormat format) {
        byte[] file = InstanceFiles.write(EVERY_FIELD, format);
        String id = api.post("/instances", file).id();
        byte[] fetched = api.get(
                        "/instances/" + id + "/file?format=" + format.name().toLowerCase(Locale.ROOT))
                .expect(200)
                .bytes();

        assertThat(InstanceFiles.read(file, LIMITS)).isEqualTo(new ParsedInstance(EVERY_FIELD, List.of()));
        assertThat(InstanceFiles.read(fetched, LIMITS).instance()).isEqualTo(EVERY_FIELD);
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anInstanceIsIntactAfterAnImport(FileFormat format) {
        JsonNode imported = api.postFile("/imports?complete=true", "railroad", InstanceFiles.write(EVERY_FIELD, format))
                .json();

        assertThat(imported.required("assumptions")).isEmpty();
        assertThat(InstanceFiles.read(imported.required("instance"), "", LIMITS).instance())
                .isEqualTo(EVERY_FIELD);
    }

    @Test
    void anInstanceIsIntactAfterValidationAndAWhatIf() {
        JsonNode changes = Api.JSON.readTree("{\"blocks\": [{\"id\": \"b1\", \"cars\": 3}]}");

        assertThat(InstanceValidator.validate(EVERY_FIELD)).isEqualTo(EVERY_FIELD);
        assertThat(InstanceChanges.apply(EVERY_FIELD, changes, "", LIMITS).instance())
                .isEqualTo(EVERY_FIELD.withBlocks(
                        List.of(BlockFields.CARS.with(EVERY_FIELD.blocks().get(0), 3))));
    }

    @Test
    void aPlanIsIntactAfterJsonAndASolution() {
        assertThat(PlanFiles.read(PlanFiles.write(PLAN), LIMITS)).isEqualTo(PLAN);
        assertThat(PlanFiles.readStored(PlanFiles.write(PLAN))).isEqualTo(PLAN);
        assertThat(PlanFiles.read(SolutionFiles.json(solution()), LIMITS)).isEqualTo(PLAN);
        assertThat(SolutionFiles.readStored(SolutionFiles.json(solution()))).isEqualTo(solution());
    }

    /** Its tables are only for reading, so they are read here as a planner would. */
    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void aPlanIsWholeInItsTables(FileFormat format) throws IOException {
        byte[] file = SolutionFiles.write(EVERY_FIELD, solution(), format);
        List<String> rows = new ArrayList<>();
        if (format == FileFormat.CSV) {
            new String(file, UTF_8).replace("\"", "").lines().forEach(rows::add);
        } else {
            try (Workbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
                DataFormatter shown = new DataFormatter(Locale.US);
                workbook.forEach(sheet -> sheet.forEach(row -> rows.add(IntStream.range(0, row.getLastCellNum())
                        .mapToObj(i -> shown.formatCellValue(row.getCell(i)))
                        .collect(Collectors.joining(";")))));
            }
        }

        assertThat(rows.stream().map(row -> row.replaceAll("\\.0\\b|;+$", "")))
                .containsSubsequence(
                        "b1;1;t1;B;C;0;11.5;2;23",
                        "t1;A;0;;00:10",
                        "t1;B;10.5;00:20;06:40;380;picks up b1; changes crew",
                        "t1;C;22;06:50;;;sets out b1");
    }

    @Test
    void aPlanIsIntactAfterRepairTheSearchAndTheDatabase() {
        String request = Api.JSON.writeValueAsString(Map.of(
                "instance",
                InstanceFiles.tree(EVERY_FIELD),
                "startPlan",
                PlanFiles.tree(PLAN),
                "pinnedTrains",
                List.of("t1")));

        String id =
                api.post("/jobs?seed=1&maxIterations=200", request).expect(202).id();
        JsonNode job = JobClient.succeeded(api, id);

        assertThat(PlanFiles.read(
                        api.get("/jobs/" + id + "/itemized-solution")
                                .expect(200)
                                .bytes(),
                        LIMITS))
                .isEqualTo(PLAN);
        assertThat(InstanceFiles.readStored(
                        api.get("/instances/" + job.get("instanceId").asString() + "/file")
                                .expect(200)
                                .bytes()))
                .isEqualTo(EVERY_FIELD);
    }

    @Test
    void anItemizedSolutionAddsOnlyTheQuantityBehindEachCost() {
        String id = api.post("/jobs?seed=1&maxIterations=3000", Api.example("example1.json"))
                .expect(202)
                .id();
        JobClient.succeeded(api, id);

        ObjectNode itemized = (ObjectNode)
                api.get("/jobs/" + id + "/itemized-solution").expect(200).json();
        JsonNode plain = api.get("/jobs/" + id + "/solution").expect(200).json();

        assertThat(itemized.remove("quantities").toString()).isEqualTo("""
   {"trainStarts":2,"trainTravel":1273,"workEvents":5,"carTravel":38284,"blockSwaps":0,"crewImbalance":2,\
   "trainImbalance":2,"missedCars":0}""");
        assertThat(itemized.propertyNames()).containsExactlyElementsOf(plain.propertyNames());
    }

    private static Solution solution() {
        return new Solutions(EVERY_FIELD).of(PLAN, BigDecimal.ONE, BigDecimal.ONE);
    }
}
