package dev.traindesign.model;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where in the input something is: a JSON pointer, a parameter's name, or a cell.
 *
 * @param row counted from 1, as a spreadsheet shows it
 * @param column the column's letter, as a spreadsheet shows it
 */
public record Place(
        @Nullable String pointer,
        @Nullable String parameter,
        @Nullable String sheet,
        @Nullable Integer row,
        @Nullable String column) {
    public static final Place WHOLE_INPUT = new Place(null, null, null, null, null);

    public static Place ofPointer(String pointer) {
        return new Place(pointer, null, null, null, null);
    }

    public static Place ofParameter(String name) {
        return new Place(null, name, null, null, null);
    }

    public static Place ofCell(@Nullable String sheet, @Nullable Integer row, @Nullable String column) {
        return new Place(null, null, sheet, row, column);
    }

    /** The place in words, such as "sheet Input-Blocks, row 7, column C". */
    public String describe() {
        String words = Stream.of(
                        pointer,
                        labelled("parameter", parameter),
                        labelled("sheet", sheet),
                        labelled("row", row),
                        labelled("column", column))
                .filter(part -> part != null && !part.isEmpty())
                .collect(Collectors.joining(", "));
        return words.isEmpty() ? "the input" : words;
    }

    private static @Nullable String labelled(String label, @Nullable Object value) {
        return value == null ? null : label + " " + value;
    }
}
