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
                arguments("a title above", "Plan for 2027, second draft\nExported by;SAP\n\n" + CSV),
                arguments("columns from B", CSV.replaceAll("(?m)^", ";")),
                arguments("sections backwards", String.join("\n", backwards)),
                arguments("sections backwards, no blank rows", String.join("", backwards)),
                arguments("columns backwards", eachRow(CSV, cells -> {
                    Collections.reverse(cells);
                    return cells;
                })),
                arguments(
                        "an extra column",
                        csv("Node;BlockSwap Cost;", "Node;BlockSwap Cost;Remark")
                                .replace("A;60;", "A;60;hump yard")),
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
                arguments(csv("E;20;;;;;\n", "E;20;;;;;\nTotal;240\n"), "adds up those above"),
                arguments(csv("3570;132\n", "3570;132\nTotal;;;187;11720\n"), "taken for a note"),
                arguments(CSV + "\nSource: the yard office\n", "taken for a note"),
                arguments(csv("D;E;;;;;\n", "D;E;;;;;\n;;A;C\n"), "nothing under the headings"),
                arguments("Blocks\nOrigin;where it starts\n\n" + CSV, "has no column"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("filesThatNeedAWord")
    void saysWhatItAssumed(String text, String warning) {
        ParsedInstance parsed = read(text);
        assertThat(parsed.instance()).isEqualTo(EXAMPLE);
        assertThat(warnings(parsed)).first().asString().contains(warning);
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
