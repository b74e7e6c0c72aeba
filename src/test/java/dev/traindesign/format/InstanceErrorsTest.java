package dev.traindesign.format;

import static dev.traindesign.format.Example.CSV;
import static dev.traindesign.format.Example.JSON;
import static dev.traindesign.format.Example.csv;
import static dev.traindesign.format.Example.errors;
import static dev.traindesign.format.Example.json;
import static dev.traindesign.format.Example.read;
import static dev.traindesign.format.Example.sections;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.traindesign.model.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each fault is reported once, with its place, its value and its remedy. */
class InstanceErrorsTest {
    private static final String COMMAS = CSV.replace(';', ',');

    static Stream<Arguments> faultyTables() {
        return Stream.of(
                arguments("", "the input: The input is empty"),
                arguments("\uFEFF \r\n", "the input: The input is empty"),
                arguments("hello", "the input: None of an instance's tables"),
                arguments("my railroad.XLSX", "the input (\"my railroad.XLSX\"): This is a file's name"),
                arguments("%PDF-1.7", "the input: The file is a PDF"),
                arguments("<html>", "the input: The file is XML or a web page"),
                arguments("```csv\n" + CSV, "row 1 (\"```\"): The file begins with a Markdown"),
                arguments(CSV.replace("\n", ""), "row 1: The whole file is one line"),
                arguments(CSV.substring(0, CSV.lastIndexOf("5000") + 2), "row 47: The file seems cut short"),
                arguments(CSV.substring(0, CSV.indexOf("Parameters")), "the input: The Parameters table is missing"),
                arguments(csv("b3;", "\"b3;"), "row 13: A quote in this row is not closed"),
                arguments(
                        csv("# of Cars", "Crs"),
                        "row 10: The Blocks table has no column \"# of Cars\". Add it, or rename \"Crs\""),
                arguments(
                        csv("Shortest Distance (Miles)", "Origin"),
                        "row 10, column G (\"Origin\"): Both this column and column B"),
                arguments(
                        csv("Values;", "Last year;This year").replace("mile;10;", "mile;9;10"),
                        "row 38, column C (\"This year\"): Both this column and column B"),
                arguments(
                        csv("b7;", "Cancelled\nb7;"),
                        "row 17 (\"Cancelled\"): This line seems to set the rows below it aside"),
                arguments(csv("E;20;", "E;;"), "row 7, column B: \"BlockSwap Cost\" is empty"),
                arguments(csv("b7;B;A;", "b7;;A;"), "row 17, column B: \"Origin\" is empty"),
                arguments(CSV + "\n" + sections().get(3), "row 50: This is a second Crew Segments table"),
                arguments(CSV + "Train start Cost;450\n", "row 48, column B (\"450\"): This disagrees with row 46"),
                arguments(
                        CSV + "Trian start Cost;400\n",
                        "row 48, column A (\"Trian start Cost\"): There is no such parameter. Did you mean \"Train start Cost\""),
                arguments(
                        csv("Train start Cost;400;;;;;\n", ""),
                        "row 37: The parameter \"Train start Cost\" is missing"),
                arguments(
                        csv("4100", "4,100").replace("0.75", "1"),
                        "row 21, column D (\"4,100\"): This may mean 4100 or 4.1"),
                arguments(
                        csv("4100", "4.100").replace(";76;", ";76,5;"),
                        "row 21, column D (\"4.100\"): This may mean 4.1 or 4100, and the file has both"),
                arguments(COMMAS.replace("0.75", "0,75"), "row 41: The row has more cells"),
                arguments(
                        COMMAS.replace("Values,", "Values,Note").replace("0.75", "0,75"),
                        "row 41: The row has more cells"),
                arguments(
                        csv(";76;", ";about 76;"),
                        "row 21, column C (\"about 76\"): \"Distance (Miles)\" must be a number"),
                arguments(csv(";76;", ";7,6,0;"), "row 21, column C (\"7,6,0\")"),
                arguments(csv(";76;", ";NaN;"), "row 21, column C (\"NaN\")"),
                arguments(csv(";76;", ";1e999999999;"), "row 21, column C (\"1e999999999\")"),
                arguments(csv(";76;", ";1e999;"), "row 21, column C (\"1E+999\"): The distance is too large"),
                arguments(csv(";76;", ";0;"), "row 21, column C (\"0\"): The link has no length"),
                arguments(csv(";76;", ";;"), "row 21, column C: \"Distance (Miles)\" is empty"),
                arguments(csv("A;5;", "A;5.5;"), "row 11, column D (\"5.5\"): \"# of Cars\" must be a whole number"),
                arguments(
                        csv("A;5;", "A;99999999999;"),
                        "row 11, column D (\"99999999999\"): The number is out of range"),
                arguments(csv("b1;C", "b1;c"), "row 11, column B (\"c\"): No station has this id. Did you mean \"C\""),
                arguments(csv("b2;", "b1;"), "row 12, column A (\"b1\"): The block at row 11 has the same id"),
                arguments(csv("b2;", "b\u00002;"), "row 12, column A (\"b\\u00002\"): The block id holds"),
                arguments(
                        csv("A;E;250", "C;B;250"),
                        "row 26 (\"C - B\"): These stations already have a link, at row 21"));
    }

    static Stream<Arguments> faultyJson() {
        return Stream.of(
                arguments("{\"trains\": [], \"blocks\": []}", "the input: This is a plan or a solution"),
                arguments(
                        json("\"name\"", "\"author\""),
                        "/author (\"author\"): There is no such field. Use one of these: name,"),
                arguments("[]", "the input (\"[…]\"): This is not an object"),
                arguments(JSON.substring(0, JSON.indexOf("\"miles\"")), "/links/0/to, row 11: The JSON is cut short"),
                arguments(JSON + "{}", "row " + (JSON.lines().count() + 1) + " (\"{\"): More follows the end"),
                arguments("// note\n" + JSON, "row 1: The JSON is malformed"),
                arguments(json("\"miles\": 76", "\"miles\": NaN"), "/links/0/miles, row 11: The JSON is malformed"),
                arguments(
                        json("\"miles\": 76", "\"miles\": 76, \"miles\": 67"),
                        "/links/0/miles (\"miles\"): The field is given twice"),
                arguments(
                        json("\"miles\": 76", "\"miles\": \"far\""), "/links/0/miles (\"far\"): This is not a number"),
                arguments(json("\"miles\": 76", "\"miles\": null"), "/links/0/miles: The field \"miles\" is missing"),
                arguments(
                        json("\"miles\": 76", "\"miles\": -76"), "/links/0/miles (\"-76\"): The distance is negative"),
                arguments(
                        json("\"miles\": 76", "\"miles\": 1e999999999"),
                        "/links/0/miles (\"1e999999999\"): The number has too many digits"),
                arguments(
                        json("\"miles\": 76", "\"miles\": 0.0000014"),
                        "/links/0/miles (\"0.0000014\"): The distance has too many decimal places"),
                arguments(
                        json("\"name\"", "\"nmae\""),
                        "/nmae (\"nmae\"): There is no such field. Did you mean \"name\""),
                arguments(json("Example 1", "a\\u0000"), "/name (\"a\\u0000\"): The text holds a control character"),
                arguments(json("Example 1", "a\\ud800"), "/name (\"a\\uD800\"): The text holds a control character"),
                arguments(
                        json("\"b1\"", "\"" + "b".repeat(201) + "\""),
                        "/blocks/0/id (\"" + "b".repeat(99) + "…\"): The block id is too long"),
                arguments(
                        json("\"id\": \"A\",", "\"id\": \"A\", \"x\": 1,"),
                        "/stations/0/y: The station's y is missing"),
                arguments(
                        json("\"limits\": {", "\"limits\": {\"blocksCounted\": \"ONCE\","),
                        "/limits/blocksCounted (\"ONCE\"): There is no such choice. Did you mean \"AT_ONCE\""),
                arguments(
                        json("\"lengthFeet\": 290", "\"lengthFeet\": 1e12"),
                        "/blocks (\"1000000011430\"): The feet add up to more than"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource({"faultyTables", "faultyJson"})
    void namesTheOneFault(String text, String start) {
        assertThat(errors(text)).singleElement().asString().startsWith(start);
    }

    @Test
    void reportsFaultsOfReadingAndOfMeaningTogether() {
        String tables = csv("A;60", "A;-60").replace("b1;C;A;5", "b1;Q;A;five").replace("train;8", "train;0");
        assertThat(errors(tables))
                .map(error -> error.substring(0, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "row 3, column B (\"-60\")",
                        "row 11, column B (\"Q\")",
                        "row 11, column D (\"five\")",
                        "row 43, column B (\"0\")");
        String document = json("\"miles\": 76", "\"mile\": 76").replace("\"origin\": \"E\"", "\"origin\": \"Q\"");
        assertThat(errors(document))
                .map(error -> error.split("[ :]", 2)[0])
                .containsExactly("/links/0/mile", "/links/0/miles", "/blocks/4/origin");
    }

    @Test
    void namesAMissingColumnHoweverLongItsTable() {
        String blocks = IntStream.range(0, 20_000)
                .mapToObj(i -> "x" + i + ";A;B;1;1;1\n")
                .collect(Collectors.joining());
        assertThat(errors(csv("# of Cars", "Qty").replace("b1;", blocks + "b1;")))
                .singleElement()
                .asString()
                .contains("no column \"# of Cars\"");
    }

    @Test
    void listsAHundredFaultsAtMost() {
        assertThat(errors(csv("b1;", "x;A;B;many;1;1\n".repeat(5000) + "b1;"))).hasSize(100);
    }

    @Test
    void neverTakesAFileThatWasCutShortForAnother() {
        Instance optioned = read(CSV + "Blocks counted;AT_ONCE\n").instance();
        for (FileFormat format : List.of(FileFormat.JSON, FileFormat.CSV)) {
            byte[] whole = InstanceFiles.write(optioned, format);
            String text = new String(whole, UTF_8);
            int end = format == FileFormat.CSV ? text.lastIndexOf("5000") + 4 : text.lastIndexOf('}');
            for (int length = 0; length <= end; length++) {
                assertThat(errors(Arrays.copyOf(whole, length))).isNotEmpty();
            }
        }
    }
}
