package dev.traindesign.format;

import static dev.traindesign.format.Example.CSV;
import static dev.traindesign.format.Example.EXAMPLE;
import static dev.traindesign.format.Example.csv;
import static dev.traindesign.format.Example.eachRow;
import static dev.traindesign.format.Example.errors;
import static dev.traindesign.format.Example.json;
import static dev.traindesign.format.Example.read;
import static dev.traindesign.format.Example.renamed;
import static dev.traindesign.format.Example.sections;
import static dev.traindesign.format.Example.stationIds;
import static dev.traindesign.format.Example.warnings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.traindesign.model.Limits;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** CSV as people save it gives the same instance as the clean file. */
class CsvVariantsTest {
    private static final String COMMAS = CSV.replace(';', ',');

    private static final String LAST_STATION = "E;20;;;;;\n";
    private static final String LAST_BLOCK = "3570;132\n";
    private static final String BLOCK_HEADINGS =
            sections().get(1).lines().toList().get(1);
    private static final String OTHER_BLOCKS = BLOCK_HEADINGS + "\nb8;A;B;1;1;1";
    private static final String LAST_LINK = "6500;6;\n";

    static Stream<Arguments> ordinaryFiles() {
        List<String> backwards = new ArrayList<>(sections());
        Collections.reverse(backwards);
        return Stream.of(
                arguments("clean", CSV),
                arguments("commas", COMMAS),
                arguments("tabs", CSV.replace(';', '\t')),
                arguments("bars", CSV.replace(';', '|')),
                arguments("space after commas", CSV.replace(";", ", ")),
                arguments("all in quotes", CSV.replaceAll("[^;\n]+", "\"$0\"")),
                arguments("space around quotes", CSV.replaceAll("[^;\n]+", " \"$0\" ")),
                arguments("separator line", "sep=,\n" + COMMAS),
                arguments("Windows line ends", CSV.replace("\n", "\r\n")),
                arguments("Mac line ends", CSV.replace('\n', '\r')),
                arguments("mixed line ends", csv(";;\n", ";;\r\n")),
                arguments("doubled line ends", CSV.replace("\n", "\r\r\n")),
                arguments("no last line end", CSV.strip()),
                arguments("Ctrl-Z", CSV + "\u001A"),
                arguments("no padding", CSV.replaceAll(";+\n", "\n")),
                arguments(
                        "no padding or last line end",
                        CSV.replaceAll(";+\n", "\n").strip()),
                arguments("blank rows everywhere", CSV.replace("\n", "\n\n  \n;;\n")),
                arguments("no blank rows", String.join("", sections())),
                arguments("no titles", CSV.replaceAll("(?m)^[A-Za-z ]+;;;;;;\n", "")),
                arguments("titles in brackets", CSV.replaceAll("(?m)^([A-Za-z ]+);;;;;;$", "[$1]")),
                arguments("no titles or blank rows", CSV.replaceAll("(?m)^[A-Za-z ]*;;;;;;\n", "")),
                arguments("each line in one cell", CSV.replaceAll("(?m)^.+$", "\"$0\"")),
                arguments(
                        "a railroad's words",
                        csv("Node;BlockSwap Cost", "Station Code;Switching cost")
                                .replace("BlockID;Origin;Destination;# of Cars", "Block No.;orig_yard;dest_yard;Wagons")
                                .replace("Total Tonnage (Tons)", "Gross Tons")
                                .replace("Origin;Destination;Distance", "From Station;To Station;Route Miles")
                                .replace("Crew Segments", "Crew districts")
                                .replace("Node1;Node2", "Home terminal;Away terminal")),
                arguments(
                        "headings in two rows",
                        csv(
                                "Distance;Max Train Length(Feet);Max Tonnage (Tons);Max # of Trains;\n",
                                "Distance;Maximum\n;;(miles);Length;Tonnage;Trains\n")),
                arguments(
                        "units in cells",
                        csv(";76;", ";76 mi;").replace("A;60", "A;CHF 60").replace(";350;", ";350 EUR;")),
                arguments("direction marks", csv(";76;", ";\u202D76\u202C;")),
                arguments(
                        "no value",
                        csv("BlockSwap Cost;;", "BlockSwap Cost;Lat;Lon").replace("A;60;;", "A;60;NA;#N/A")),
                arguments("columns from B", CSV.replaceAll("(?m)^", ";")),
                arguments("sections backwards", String.join("\n", backwards)),
                arguments("sections backwards, no blank rows", String.join("", backwards)),
                arguments("columns backwards", eachRow(CSV, cells -> {
                    Collections.reverse(cells);
                    return cells;
                })),
                arguments("no Shortest Distance", eachRow(CSV, cells -> cells.subList(0, 6))),
                arguments("nonsense in Shortest Distance", csv(";420;208", ";420;#N/A")),
                arguments("repeated headings", csv("C;80;", "Node;BlockSwap Cost\nC;80;")),
                arguments("parameters without headings", csv("Parameters;Values;;;;;\n", "")),
                arguments(
                        "other spellings",
                        csv("Node;BlockSwap Cost", "Node ;Block swap Cost")
                                .replace(";Distance;", ";Distance (Miles);")
                                .replace("(Tons)", "(tons)")
                                .replace("# of", "Number of")
                                .replace("Node1;Node2", "node_1;NODE 2")),
                arguments(
                        "JSON's names",
                        csv(
                                        "Origin;Destination;Distance;Max Train Length(Feet);Max Tonnage (Tons);Max # of Trains",
                                        "from;to;miles;maxLengthFeet;maxWeightTons;maxTrains")
                                .replace("Cost per work event", "workEvent")),
                arguments("upper case", CSV.toUpperCase(Locale.ROOT).replaceAll("(?m)^B(?=[1-7];)", "b")),
                arguments("no-break spaces", CSV.replace(' ', '\u00A0').replace("A;60", "A\u00A0;60")),
                arguments("decimal comma", csv("0.75", "0,75")),
                arguments("decimal comma among commas", COMMAS.replace("0.75", "\"0,75\"")),
                arguments(
                        "thousands with spaces",
                        csv("10000", "10 000").replace("4100", "4\u202F100").replace("5600", "5'600")),
                arguments("thousands with decimals", csv("10000", "10,000.00")),
                arguments("currency signs", csv(";350;", ";$350.00;").replace(";600;", ";600 €;")),
                arguments("exponents", csv("10000", "1.0E+04")),
                arguments("whole numbers with a point", csv("b1;C;A;5;", "b1;C;A;5.0;")),
                arguments(
                        "binary noise",
                        csv("0.75", "0.7500000000000001").replace("b1;C;A;5;", "b1;C;A;5.000000000000001;")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryFiles")
    void readsAsTheCleanFile(String kind, String text) {
        assertThat(read(text)).as(kind).isEqualTo(new ParsedInstance(EXAMPLE, List.of()));
    }

    static Stream<Arguments> filesThatNeedAWord() {
        return Stream.of(
                arguments(csv("4100", "4,100"), "read as 4100"),
                arguments(csv("4100", "4.100").replace("0.75", "0,75"), "read as 4100"),
                arguments(COMMAS.replace("4100", "\"4,100\""), "read as 4100"),
                arguments(after(LAST_STATION, "Total;240"), "row 8 (\"Total 240\"): This row was taken for totals"),
                arguments(after(LAST_STATION, "Avg. cost;48"), "taken for totals"),
                arguments(after(LAST_STATION, "System;240"), "taken for totals"),
                arguments(after(LAST_STATION, "Source:;yard office"), "taken for a note"),
                arguments(after(LAST_STATION, "\nLocomotives\nType;Power\nSD40;3000"), "The 3 rows from here"),
                arguments(after(LAST_BLOCK, "Total;;;187;11720"), "taken for totals"),
                arguments(after(LAST_BLOCK, "Week 12;;;187;11720"), "taken for totals"),
                arguments(after(LAST_BLOCK, "Total;All;All;187;11720;14814"), "taken for totals"),
                arguments(after(LAST_BLOCK, ";;;187;11720"), "taken for totals"),
                arguments(after(LAST_BLOCK, "* March figures"), "taken for a note"),
                arguments(after(LAST_BLOCK, "\nWithdrawn\n" + OTHER_BLOCKS), "sets it aside"),
                arguments(after(LAST_BLOCK, "\nForecast\n" + OTHER_BLOCKS), "another has the plain title"),
                arguments(csv("Blocks;", "Cancelled blocks\n" + OTHER_BLOCKS + "\n\nBlocks;"), "sets it aside"),
                arguments(csv("b4;", "Page 2\n" + BLOCK_HEADINGS + "\nb4;"), "taken for a note"),
                arguments(
                        csv("Blocks;", "Eastbound;").replace("b4;", "Westbound\n" + BLOCK_HEADINGS + "\nb4;"),
                        "Westbound"),
                arguments(csv("b1;", "--;--;--;--;--;--\nb1;"), "a ruled line"),
                arguments(after(LAST_LINK, "E;A;250;6200;6500;6"), "both directions, 1 in all"),
                arguments(after(LAST_LINK, "\nRoad distances\nFrom;To;Miles\nA;C;150"), "lacks some of the columns"),
                arguments(CSV + "\nTaxi transfers\nFrom;To\nA;C\n", "another is plainly the crews'"),
                arguments(CSV + "\nTaxi transfers\nFrom;To;Minutes\nA;C;95\n", "not clear what it lists"),
                arguments(csv("b3;", "Northern division\nb3;"), "row 13 (\"Northern division\")"),
                arguments(csv("Maximum Blocks", "Limits\nMaximum Blocks"), "taken for a note"),
                arguments(CSV + "Fuel price;3.2\n", "no such parameter, so the row was skipped"),
                arguments(CSV + "\nSource: the yard office\n", "taken for a note"),
                arguments("Plan for 2027, second draft\nExported by;SAP\n\n" + CSV, "row 1"),
                arguments(
                        csv("Cost;;", "Cost;Remark;").replace("A;60;", "A;60;hump"),
                        "column C (\"Remark\"): This column was not read"),
                arguments(
                        csv("Node;BlockSwap Cost;", "Node;BlockSwap Cost;Terminal")
                                .replace("A;60;", "A;60;North"),
                        "not read"),
                arguments(
                        csv("Shortest Distance (Miles)", "Status").replace("420;208", "420;cancelled"),
                        "read like any other"),
                arguments(csv(";Distance;", ";Distance (round trip);"), "read as plain"),
                arguments(csv("D;E;;;;;\n", "D;E;;;;;\n;;A;C\n"), "taken for a note"),
                arguments("Blocks\nOrigin;where it starts\n\n" + CSV, "lacks some of the columns"));
    }

    private static String after(String row, String added) {
        return csv(row, row + added + "\n");
    }

    @Test
    void doubtsALastStationThatNothingUses() {
        assertThat(warnings(read(after(LAST_STATION, "Typical;48"))))
                .singleElement()
                .asString()
                .contains("Typical", "totals");
    }

    @Test
    void takesTheIdsThatTheOtherTablesUse() {
        String named = csv("Node;BlockSwap Cost;", "Station;BlockSwap Cost;Code")
                .replaceAll("(?m)^([A-E]);([0-9]+);", "$1 City;$2;$1");
        assertThat(read(named).instance()).isEqualTo(EXAMPLE);
    }

    @Test
    void readsAWeightLimitForEachDirection() {
        assertThat(read(after(LAST_LINK, "E;A;250;6200;5000;6"))
                        .instance()
                        .links()
                        .get(5)
                        .maxWeightTonsReverse())
                .isEqualByComparingTo("5000");
    }

    @Test
    void seesNoThousandsInDegrees() {
        ParsedInstance parsed = read(csv("Cost;;", "Cost;Lat;Lon").replace("A;60;;", "A;60;33.782;-84.388"));
        assertThat(parsed.instance().stations().get(0).latitude()).isEqualByComparingTo("33.782");
        assertThat(parsed.warnings()).isEmpty();
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("filesThatNeedAWord")
    void saysWhatItAssumed(String text, String warning) {
        ParsedInstance parsed = read(text);
        assertThat(parsed.instance()).isEqualTo(EXAMPLE);
        assertThat(warnings(parsed)).anyMatch(found -> found.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,false"
    })
    void readsUnicodeInCsvAndJson(String encoding, boolean marked) {
        String id = "Łódź 東京 🚂";
        for (String text : List.of(renamed(CSV, "A", id), json("\"A\"", "\"" + id + "\""))) {
            ParsedInstance parsed = read(((marked ? "\uFEFF" : "") + text).getBytes(Charset.forName(encoding)));
            assertThat(stationIds(parsed)).containsExactly(id, "B", "C", "D", "E");
            assertThat(parsed.instance().costs()).isEqualTo(EXAMPLE.costs());
            assertThat(parsed.warnings()).isEmpty();
        }
    }

    @Test
    void readsTheWesternCodePageAndSaysSo() {
        for (String text : List.of(renamed(CSV, "A", "Zürich–Süd"), json("\"A\"", "\"Zürich–Süd\""))) {
            ParsedInstance parsed = read(text.getBytes(Charset.forName("windows-1252")));
            assertThat(stationIds(parsed)).startsWith("Zürich–Süd");
            assertThat(warnings(parsed)).singleElement().asString().contains("Zürich", "Windows-1252");
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Москва", "GBK,北京西"})
    void doesNotGuessAtOtherCodePages(String encoding, String id) {
        assertThat(errors(renamed(CSV, "A", id).getBytes(Charset.forName(encoding))))
                .singleElement()
                .asString()
                .contains("row 3", "code page", "UTF-8");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "007|007",
                "262|262",
                "1e3|1e3",
                "1.50|1.50",
                "=\"007\"|007",
                "Total|Total",
                "Network|Network",
                "NA|NA"
            })
    void keepsIdsAsWritten(String written, String id) {
        assertThat(stationIds(read(renamed(CSV, "E", written)))).containsExactly("A", "B", "C", "D", id);
    }

    @Test
    void findsAStationThatAScriptWroteAsADecimal() {
        ParsedInstance parsed = read(renamed(CSV, "A", "262").replace("b1;C;262;", "b1;C;262.0;"));
        assertThat(parsed.instance().blocks().get(0).destination()).isEqualTo("262");
    }

    @ParameterizedTest
    @ValueSource(strings = {"per direction", "PER_DIRECTION"})
    void readsOptionsAmongTheParameters(String choice) {
        assertThat(read(CSV + "Link trains counted;" + choice + "\n")
                        .instance()
                        .limits()
                        .linkTrainsCounted())
                .isEqualTo(Limits.LinkTrainsCounted.PER_DIRECTION);
    }
}
