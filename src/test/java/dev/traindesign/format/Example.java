package dev.traindesign.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Station;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** The paper's Example 1, in the forms that tests vary. */
final class Example {
    static final String JSON = file("example1.json");

    /** Without quotes, and every row seven cells wide. */
    static final String CSV = file("example1.csv").replace("\"", "");

    /** From the JSON, without its name, so that the readers of tables are held to another reader. */
    static final Instance EXAMPLE =
            read(JSON.replace("\"name\": \"Example 1\",", "")).instance();

    private Example() {}

    private static String file(String name) {
        try {
            return Files.readString(Path.of("examples", name)).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The CSV with a text replaced, which must be there. */
    static String csv(String text, String replacement) {
        assertThat(CSV).contains(text);
        return CSV.replace(text, replacement);
    }

    static String json(String text, String replacement) {
        assertThat(JSON).contains(text);
        return JSON.replace(text, replacement);
    }

    /** The five tables, each with its title. */
    static List<String> sections() {
        return List.of(CSV.split("(?m)^;;;;;;\n", -1));
    }

    /** Changes the cells of each line. */
    static String eachRow(String csv, UnaryOperator<List<String>> change) {
        return csv.lines()
                .map(line -> String.join(";", change.apply(new ArrayList<>(List.of(line.split(";", -1))))) + "\n")
                .collect(Collectors.joining());
    }

    /** Gives one of the stations A to E another id throughout. */
    static String renamed(String csv, String station, String id) {
        return eachRow(
                csv,
                cells -> cells.stream()
                        .map(cell -> cell.equals(station) ? id : cell)
                        .toList());
    }

    static ParsedInstance read(String text) {
        return read(text.getBytes(UTF_8));
    }

    static ParsedInstance read(byte[] bytes) {
        return InstanceFiles.read(bytes, InputLimits.DEFAULT);
    }

    static List<String> errors(String text) {
        return errors(text.getBytes(UTF_8));
    }

    static List<String> errors(byte[] bytes) {
        return assertThrows(InvalidInputException.class, () -> read(bytes)).faults().stream()
                .map(Fault::describe)
                .toList();
    }

    static List<String> warnings(ParsedInstance parsed) {
        return parsed.warnings().stream().map(Fault::describe).toList();
    }

    static List<String> stationIds(ParsedInstance parsed) {
        return parsed.instance().stations().stream().map(Station::id).toList();
    }
}
