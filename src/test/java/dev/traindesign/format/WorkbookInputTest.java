package dev.traindesign.format;

import static dev.traindesign.format.Example.CSV;
import static dev.traindesign.format.Example.EXAMPLE;
import static dev.traindesign.format.Example.csv;
import static dev.traindesign.format.Example.errors;
import static dev.traindesign.format.Example.json;
import static dev.traindesign.format.Example.read;
import static dev.traindesign.format.Example.renamed;
import static dev.traindesign.format.Example.sections;
import static dev.traindesign.format.Example.stationIds;
import static dev.traindesign.format.Example.warnings;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.format.Workbooks.Kind;
import dev.traindesign.model.Instance;
import dev.traindesign.testing.CompetitionData;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookInputTest {
    private static final ParsedInstance CLEAN = new ParsedInstance(EXAMPLE, List.of());

    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private static Workbooks oneSheet(Kind kind, String rows) {
        return new Workbooks(kind).sheet("Input-CSV", rows);
    }

    @ParameterizedTest
    @CsvSource({
        "example.xls,example.csv,5",
        "example-decimal-comma.csv,example.csv,5",
        "dataset1.xls,dataset1.csv,239",
        "dataset2.xls,dataset2.csv,369"
    })
    void readsTheCompetitionsFilesAsTheirCleanCsv(String file, String clean, int blocks) throws IOException {
        Instance instance = read(Files.readAllBytes(CompetitionData.file("ras2011/" + file)))
                .instance();
        assertThat(instance)
                .isEqualTo(read(Files.readAllBytes(CompetitionData.file("ras2011/" + clean)))
                        .instance());
        assertThat(instance.blocks()).hasSize(blocks);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx", "csv"})
    void readsWhatLibreOfficeSaved(String extension) throws IOException {
        String same = json("\"name\": \"Example 1\",", "")
                .replace("\"A\"", "262")
                .replace("\"B\"", "\"007\"")
                .replace("\"C\"", "\"Zürich\"")
                .replace("\"D\"", "\"=1+1\"");
        assertThat(read(Workbooks.fromLibreOffice(extension)).instance())
                .isEqualTo(read(same).instance());
    }

    @ParameterizedTest
    @EnumSource
    void readsOneSheetFiveSheetsOrBoth(Kind kind) throws IOException {
        assertThat(read(oneSheet(kind, CSV).bytes())).isEqualTo(CLEAN);
        assertThat(read(new Workbooks(kind).sheet("Sheet1", CSV).bytes())).isEqualTo(CLEAN);
        assertThat(read(new Workbooks(kind)
                                .fiveSheets(rows -> "Draft of May\n\n" + rows)
                                .bytes())
                        .instance())
                .isEqualTo(EXAMPLE);
        assertThat(read(new Workbooks(kind)
                        .fiveSheets(rows -> rows.substring(rows.indexOf('\n') + 1))
                        .bytes()))
                .isEqualTo(CLEAN);
        assertThat(read(oneSheet(kind, CSV)
                        .fiveSheets(rows -> rows.replace("B;C;76", "C;B;76"))
                        .bytes()))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @EnumSource
    void saysWhereTwoCopiesDisagree(Kind kind) throws IOException {
        Workbooks both = oneSheet(kind, CSV)
                .fiveSheets(rows ->
                        rows.replace(";76;", ";67;").replace("0.75", "0.8").replaceAll("b7;.*\n", ""));
        assertThat(errors(both.bytes()))
                .satisfiesExactly(
                        error -> assertThat(error)
                                .startsWith("sheet Input-CSV, row 17 (\"b7\"): This disagrees with sheet Input-Blocks"),
                        error -> assertThat(error)
                                .startsWith(
                                        "sheet Input-Network, row 3, column D (\"67\"): This disagrees with sheet Input-CSV, row 21, column C, which has 76."),
                        error -> assertThat(error)
                                .startsWith(
                                        "sheet Input-Parameters, row 6, column C (\"0.8\"): This disagrees with sheet Input-CSV, row 41"));
    }

    @ParameterizedTest
    @EnumSource
    void doesNotPickTheCopyThatHasAllItsColumns(Kind kind) throws IOException {
        assertThat(errors(oneSheet(kind, CSV)
                        .fiveSheets(rows -> rows.replace("# of Cars", "Qty"))
                        .bytes()))
                .singleElement()
                .asString()
                .startsWith("sheet Input-Blocks, row 2: The Blocks table has no column");
    }

    @ParameterizedTest
    @EnumSource
    void leavesOtherSheetsAlone(Kind kind) throws IOException {
        ParsedInstance parsed = read(oneSheet(kind, CSV)
                .sheet("Output-Summary", sections().get(1))
                .sheet("Waybills", "car;owner;load;date\n".repeat(1500))
                .sheet("Last year", sections().get(0).replace("60", "55"))
                .bytes());
        assertThat(parsed.instance()).isEqualTo(EXAMPLE);
        assertThat(warnings(parsed))
                .allMatch(warning -> warning.contains("not read"))
                .map(warning -> warning.split("[:,]", 2)[0])
                .containsExactly("sheet Output-Summary", "sheet Waybills", "sheet Last year");
    }

    @ParameterizedTest
    @EnumSource
    void readsIdsAsTheyAreShown(Kind kind) throws IOException {
        String rows = renamed(renamed(renamed(CSV, "A", "262"), "B", "007"), "C", "012")
                .replace("012;80", "12;80");
        assertThat(stationIds(read(oneSheet(kind, rows)
                        .format("A3", "0.00")
                        .format("A5", "000")
                        .bytes())))
                .containsExactly("262", "007", "012", "D", "E");
    }

    @ParameterizedTest
    @EnumSource
    void readsFiguresWhateverTheirFormat(Kind kind) throws IOException {
        Workbooks workbook = oneSheet(kind, csv("5600", "'5600").replace("6300", "6.300,00"))
                .format("B41", "0")
                .format("D21", "#,##0 \"ft\"")
                .format("B3", "[$$-409]#,##0.00");
        assertThat(read(workbook.bytes())).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @EnumSource
    void readsFormulasWithOrWithoutSavedResults(Kind kind) throws IOException {
        String rows =
                csv("0.75", "=0.1*7+0.05").replace("48;2976", "48;=D12*62").replace("C;80", "C;=SUM(B4,B6)");
        assertThat(read(oneSheet(kind, rows).bytes())).isEqualTo(CLEAN);
        assertThat(read(oneSheet(kind, rows.replace("b3;", "=\"b\"&3;"))
                        .calculated()
                        .bytes()))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @EnumSource
    void refusesAFormulaThatItCannotCalculate(Kind kind) throws IOException {
        assertThat(errors(oneSheet(kind, csv("C;80", "C;=LEN(REPT(\"x\",80))")).bytes()))
                .singleElement()
                .asString()
                .contains("row 5, column B", "saved without its result");
    }

    @ParameterizedTest
    @EnumSource
    void believesASavedZeroAmongSavedResults(Kind kind) throws IOException {
        String rows = csv("C;80", "C;=LEN(\"\")").replace("D;20", "D;=LEN(\"x\")*20");
        assertThat(read(oneSheet(kind, rows).calculated().bytes())
                        .instance()
                        .stations()
                        .get(2)
                        .swapCost())
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void refusesCellsThatHaveLostTheirMeaning(Kind kind) throws IOException {
        Workbooks workbook =
                oneSheet(kind, csv("C;80", "C;=1/0").replace("b1;", "46085;").replace("b2;", "12345678901234567;"));
        assertThat(errors(workbook.format("A11", "d-mmm").calculated().bytes()))
                .satisfiesExactly(
                        error -> assertThat(error).contains("row 5, column B (\"#DIV/0!\")"),
                        error -> assertThat(error).contains("row 11, column A", "is a date"),
                        error -> assertThat(error).contains("row 12, column A", "only 15 digits"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void namesAWorkbookThatWasCutShort(String extension) throws IOException {
        byte[] whole = Workbooks.fromLibreOffice(extension);
        assertThat(errors(Arrays.copyOf(whole, whole.length / 2)))
                .singleElement()
                .asString()
                .contains("damaged or cut short");
    }

    @ParameterizedTest
    @EnumSource
    void readsAMergedCellForEachOfItsRows(Kind kind) throws IOException {
        assertThat(read(oneSheet(kind, csv("b2;C;", "b2;;")).merge("B11:B12").bytes()))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @EnumSource
    void knowsTheDatesOfOtherLocales(Kind kind) throws IOException {
        assertThat(errors(oneSheet(kind, CSV)
                        .format("C21", "m\"월\" d\"일\"")
                        .format("C22", "[$-411]ge.m.d")
                        .bytes()))
                .hasSize(2)
                .allMatch(error -> error.contains("is a date"));
    }

    @Test
    void calculatesFormulasThatAScriptSavedAsZero() throws IOException {
        byte[] file = oneSheet(Kind.XLSX, csv("48;2976", "48;=D12*62")).bytes();
        assertThat(read(Workbooks.withPart(file, SHEET, xml -> xml.replaceAll("</f>(<v/>)?", "</f><v>0</v>"))))
                .isEqualTo(CLEAN);
    }

    @Test
    void readsThePartsAsOtherProgramsWriteThem() throws IOException {
        byte[] file = Workbooks.withPart(
                oneSheet(Kind.XLSX, CSV).bytes(),
                SHEET,
                xml -> xml.replace("<v>208.0<", "<v>inf<")
                        .replace("<c r=\"B3\"", "<c s=\"\" r=\"B3\"")
                        .replace(" s=\"0\"", ""));
        Map<String, byte[]> parts = Workbooks.unzip(Workbooks.withPart(
                file,
                "xl/workbook.xml",
                xml -> xml.replace("</sheets>", "<sheet name=\"Module1\" r:id=\"\"/></sheets>")));
        String strings = new String(parts.remove("xl/sharedStrings.xml"), UTF_8);
        parts.put("xl/SharedStrings.xml", strings.replace("UTF-8", "UTF-16").getBytes(StandardCharsets.UTF_16));
        assertThat(read(Workbooks.zip(parts))).isEqualTo(CLEAN);
    }

    @Test
    void readsOpenDocument() throws IOException {
        String rows = Example.eachRow(
                        CSV,
                        cells -> cells.stream()
                                .map(cell -> cell.matches("[0-9.]+")
                                        ? "<t:table-cell o:value-type='float' o:value='" + cell + "'><p>" + cell
                                                + "</p></t:table-cell>"
                                        : "<t:table-cell><o:annotation><p>Check</p></o:annotation><p>" + cell
                                                + "</p></t:table-cell>")
                                .toList())
                .replace(";", "")
                .replace("<p>76<", "<p>76 km<")
                .replaceAll("(?m)^.+$", "<t:table-row><t:table-cell t:number-columns-repeated='2'/>$0</t:table-row>");
        String content =
                "<o:document-content xmlns:o='office' xmlns:t='table'><o:body><o:spreadsheet><t:table t:name='Data'>"
                        + "<t:table-row t:number-rows-repeated='3'/>" + rows
                        + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell t:number-columns-repeated='1024'/></t:table-row>"
                        + "</t:table></o:spreadsheet></o:body></o:document-content>";
        ParsedInstance parsed = read(Workbooks.zip(Map.of("content.xml", content.getBytes(UTF_8))));
        assertThat(parsed.instance()).isEqualTo(read(csv(";76;", ";76 km;")).instance());
        assertThat(warnings(parsed)).first().asString().startsWith("sheet Data, row 24, column E");
    }

    @Test
    void namesOtherArchives() throws IOException {
        assertThat(errors(Workbooks.zip(Map.of("example1.csv", CSV.getBytes(UTF_8)))))
                .singleElement()
                .asString()
                .contains("zip archive");
        assertThat(errors(Workbooks.zip(Map.of("content.xml", "<text/>".getBytes(UTF_8)))))
                .singleElement()
                .asString()
                .contains("OpenDocument");
    }
}
