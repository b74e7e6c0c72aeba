package dev.traindesign.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Plan;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.testing.PaperPlan;
import dev.traindesign.testing.RandomInstances;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesInTablesTest {
    private static final Instance TIMED = PaperPlan.instanceIn(Path.of("examples/example1-timed.json"));
    private static final String CSV = new String(InstanceFiles.write(TIMED, FileFormat.CSV), StandardCharsets.UTF_8);

    @ParameterizedTest
    @EnumSource
    void ownRulesAndTimingComeBackFromEveryFormat(FileFormat format) {
        for (int seed = 0; seed < 6; seed++) {
            Instance instance = RandomInstances.timed(RandomInstances.withOwnRules(seed, 6, 8), seed);

            assertThat(read(InstanceFiles.write(instance, format))).isEqualTo(instance);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "6:30, 390",
        "06:30:00, 390",
        "6:30 AM, 390",
        "6.30 p.m., 1110",
        "6:30\u202fPM, 1110",
        "12:05 am, 5",
        "12 PM, 720",
        "noon, 720",
        "0630, 390",
        "1845, 1125",
        "18h45, 1125",
        "Tue 06:30, 1830",
        "Day 7 23:59, 10079"
    })
    void aReadyTimeIsReadAsPeopleTypeIt(String typed, int minute) {
        String weekly = CSV.replace("Cycle (Hours);24", "Cycle (Hours);168");

        assertThat(read(weekly.replace("06:30", typed)).blocks().get(0).readyMinute())
                .isEqualTo(minute);
    }

    @ParameterizedTest
    @ValueSource(strings = {"630", "6.30", "13:00 PM", "6:75", "soon", "Someday 06:30", "2024-05-01 06:30"})
    void whatIsNoClearTimeIsRefusedAtItsCell(String typed) {
        assertThatThrownBy(() -> read(CSV.replace("06:30", typed)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("column G", typed, "not a time in the cycle");
    }

    @Test
    void minutesAreCountedWhereTheHeadingSaysSoAndSpansMayHaveAColon() {
        Instance read = read(CSV.replace("Ready Time", "Ready Minute")
                .replace("06:30", "1200")
                .replace("Swap time (Minutes);180", "Swap time (Minutes);2:30")
                .replace("18:00;12", "18:00;36:30"));

        assertThat(read.blocks().get(0).readyMinute()).isEqualTo(1200);
        assertThat(read.blocks().get(1).dueHours()).isEqualByComparingTo("36.5");
        assertThat(read.timing().swapMinutes()).isEqualTo(150);
    }

    @Test
    void aSpreadsheetsTimeCellIsRead() throws IOException {
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        try (XSSFWorkbook workbook =
                new XSSFWorkbook(new ByteArrayInputStream(InstanceFiles.write(TIMED, FileFormat.XLSX)))) {
            XSSFCellStyle time = workbook.createCellStyle();
            time.setDataFormat(workbook.createDataFormat().getFormat("h:mm AM/PM"));
            XSSFCell ready = workbook.getSheet("Input-Blocks").getRow(2).getCell(6);
            ready.setCellValue(1111 / 1440.0);
            ready.setCellStyle(time);
            workbook.write(saved);
        }

        assertThat(read(saved.toByteArray()).blocks().get(0).readyMinute()).isEqualTo(1111);
    }

    @Test
    void timesWithoutTimingDrawAWarning() {
        assertThat(InstanceFiles.read(InstanceFiles.write(TIMED.withTiming(null), FileFormat.CSV), InputLimits.GENEROUS)
                        .warnings())
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("no timing"));
    }

    @Test
    void aSolutionsTablesHoldItsTimetableAndTripPlans() {
        Instance instance = PaperPlan.EXAMPLE.withTiming(Timing.DEFAULTS);
        Plan plan = new Plan(
                List.of(
                        PaperPlan.PLAN.trains().get(0).withTimes(List.of(0, 564, 807, 1184)),
                        PaperPlan.PLAN.trains().get(1).withTimes(List.of(600, 1023, 1527, 1770, 2013))),
                PaperPlan.PLAN.itineraries());

        String tables = new String(
                SolutionFiles.write(instance, PaperPlan.solution(instance, plan), FileFormat.CSV),
                StandardCharsets.UTF_8);

        assertThat(tables)
                .contains(
                        "t1;C;210;08:24;09:24;60;",
                        "b3;t2;B;4.48;Day 2 05:30;D;Day 2 17:57;22.22;0",
                        "Train time;56.97;train hours;100;5696.67");
    }

    private static Instance read(String csv) {
        return read(csv.getBytes(StandardCharsets.UTF_8));
    }

    private static Instance read(byte[] file) {
        return InstanceFiles.read(file, InputLimits.GENEROUS).instance();
    }
}
