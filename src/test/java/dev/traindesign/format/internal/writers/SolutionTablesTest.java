package dev.traindesign.format.internal.writers;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.PlannedInstance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class SolutionTablesTest {
    @Test
    void theWorkbookHasTheCompetitionsSixTables() throws IOException {
        try (Workbook workbook = workbook(EXAMPLE, PLAN)) {
            assertThat(workbook)
                    .extracting(Sheet::getSheetName)
                    .containsExactly(
                            "Output-Summary",
                            "Output-Train Routes",
                            "Output-BTA",
                            "Output-Crew to Train",
                            "Output-Crew Imbalance",
                            "Output-Train Imbalance",
                            "Output-Other Figures");
            Sheet summary = workbook.getSheetAt(0);
            assertThat(summary.getRow(summary.getLastRowNum()).getCell(4).getNumericCellValue())
                    .isEqualTo(47_603);
        }
    }

    @Test
    void theWorkbookShowsCountsWholeAndRulesOffEachTrain() throws IOException {
        try (Workbook workbook = workbook(Edits.link(EXAMPLE, "A", "B", Edits.miles(new BigDecimal("132.25"))), PLAN)) {
            DataFormatter shown = new DataFormatter(Locale.US);
            Sheet summary = workbook.getSheet("Output-Summary");
            assertThat(shown.formatCellValue(summary.getRow(2).getCell(1))).isEqualTo("2");
            assertThat(shown.formatCellValue(summary.getRow(3).getCell(1))).isEqualTo("1,273.5");
            assertThat(workbook.getSheet("Output-Train Routes"))
                    .filteredOn(row -> row.getCell(0).getCellStyle().getBorderTop() != BorderStyle.NONE)
                    .extracting(row -> row.getCell(0).getStringCellValue())
                    .containsExactly("t2", "Total");
        }
    }

    @Test
    void theCsvShowsThePapersFigures() {
        assertThat(csv(EXAMPLE, PLAN))
                .contains(
                        "Train travel;1273;train miles;10;12730",
                        "Car travel;38284;car miles;0.75;28713",
                        "Total Cost;;;;47603",
                        "b3;1;t1;A;B;60;132;13;1716",
                        "B - D;t2;1;1",
                        "B -> D;D -> B;1;2;1",
                        "E;1;0;1");
    }

    @Test
    void aTurnAroundIsNotFlaggedAsACrewChange() {
        assertThat(csv(EXAMPLE, PLAN))
                .containsSequence("t1;3;B;286;0;42;47;Yes;1;;b7", "t1;4;A;418;47;13;13;No;1;\"b1, b7\";b3");
    }

    @Test
    void theRowsAddUpToTheCost() {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Solution solution = PaperPlan.solution(sample.instance(), sample.plan());
            UnitCosts each = sample.instance().costs();
            List<OutputTable> tables = SolutionTables.of(sample.instance(), solution);
            Map<Object, BigDecimal> trainMiles = new HashMap<>();
            tables.get(1).rows().forEach(row -> trainMiles.put(row.get(0), (BigDecimal) row.get(3)));

            Cost added = new Cost(
                    each.trainStart().multiply(sum(tables, "Train Imbalance", "Originating Trains")),
                    each.trainMile().multiply(trainMiles.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add)),
                    each.workEvent().multiply(sum(tables, "Train Routes", "Work Events")),
                    each.carMile().multiply(sum(tables, "Block-to-Train Assignment", "Car Miles")),
                    sum(tables, "Block-to-Train Assignment", "Block Swap Cost"),
                    each.crewImbalance().multiply(sum(tables, "Crew Imbalance", "Crew Imbalance")),
                    each.trainImbalance().multiply(sum(tables, "Train Imbalance", "Train Imbalance")),
                    each.missedCar().multiply(sum(tables, "Missed Blocks", "# of Cars")));

            assertThat(added).isEqualTo(solution.cost());
            assertThat(sum(tables, "Summary", "Cost"))
                    .isEqualByComparingTo(solution.cost().total());
            assertThat(sum(tables, "Crew-to-Train Assignment", "Forward"))
                    .isEqualTo(sum(tables, "Crew Imbalance", "Direction I # of Trains"));
        }
    }

    @Test
    void anIdStaysText() throws IOException {
        Plan plan = Edits.plus(Edits.plus(PLAN, PaperPlan.train("=1+1", "A E")), PaperPlan.train("007", "E A"));

        assertThat(csv(EXAMPLE, plan)).contains("'=1+1;1;A;0;0;0;0;No;0").noneMatch(line -> line.matches("(.*;)?=.*"));
        try (Workbook workbook = workbook(EXAMPLE, plan)) {
            List<Cell> names = new ArrayList<>();
            workbook.getSheet("Output-Train Routes").forEach(row -> names.add(row.getCell(0)));
            assertThat(names).extracting(Cell::getCellType).containsOnly(CellType.STRING);
            assertThat(names).extracting(Cell::getStringCellValue).contains("=1+1", "007");
        }
    }

    @Test
    void aPlanWithNoTrainsStillHasItsTables() throws IOException {
        try (Workbook workbook = workbook(EXAMPLE, Plan.empty(EXAMPLE))) {
            assertThat(workbook.getNumberOfSheets()).isEqualTo(8);
            assertThat(workbook.getSheet("Output-Missed Blocks")
                            .getRow(2)
                            .getCell(4)
                            .getStringCellValue())
                    .startsWith("This plan does not carry it.");
        }
    }

    /** Adds up a column's rows, and checks its total row on the way. */
    private static BigDecimal sum(List<OutputTable> tables, String title, String heading) {
        OutputTable table = tables.stream()
                .filter(found -> found.title().equals(title))
                .findFirst()
                .orElse(null);
        if (table == null) {
            return BigDecimal.ZERO;
        }
        int column = table.headings().indexOf(heading);
        BigDecimal sum = table.rows().stream()
                .map(row -> OutputTable.decimal((Number) row.get(column)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(OutputTable.decimal((Number) table.totals().get(column))).isEqualByComparingTo(sum);
        return sum;
    }

    private static List<String> csv(Instance instance, Plan plan) {
        return new String(SolutionFiles.write(instance, PaperPlan.solution(instance, plan), FileFormat.CSV), UTF_8)
                .lines()
                .map(line -> line.replaceAll(";+$", ""))
                .toList();
    }

    private static Workbook workbook(Instance instance, Plan plan) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(
                SolutionFiles.write(instance, PaperPlan.solution(instance, plan), FileFormat.XLSX)));
    }
}
