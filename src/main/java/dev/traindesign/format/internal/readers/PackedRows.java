package dev.traindesign.format.internal.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** CSV that a spreadsheet opened at the wrong separator and saved again: each line lies whole in one cell. */
final class PackedRows {
    private static final int HEAD_ROWS = 200;

    private PackedRows() {}

    /** What separates the cells within the rows, if the rows are packed. */
    static Optional<Character> separator(List<InputRow> rows, Predicate<String> isHeading) {
        if (rows.stream().anyMatch(row -> row.cells().size() > 1 || row.first().isShortened())) {
            return Optional.empty();
        }
        return rows.stream()
                .limit(HEAD_ROWS)
                .flatMap(row -> separator(row.first().text(), isHeading).stream())
                .findFirst();
    }

    /** The separator at which a text falls into headings. */
    static Optional<Character> separator(String line, Predicate<String> isHeading) {
        return CsvInput.SEPARATORS.stream()
                .filter(separator -> line.indexOf(separator) >= 0)
                .filter(separator -> split(line, separator).stream()
                                .filter(cell -> isHeading.test(cell.text()))
                                .count()
                        >= 2)
                .findFirst();
    }

    /** The spreadsheet may have taken the line's outer quotes away, so a quote counts only at the start of a field. */
    static List<InputCell> split(String line, char separator) {
        List<InputCell> cells = new ArrayList<>();
        for (int start = 0; start <= line.length(); ) {
            int closing = line.startsWith("\"", start) ? line.indexOf('"', start + 1) : -1;
            int next = line.indexOf(separator, Math.max(start, closing));
            int end = next < 0 ? line.length() : next;
            String field = line.substring(start, end).replaceAll("^\"|\"$", "").replace("\"\"", "\"");
            cells.add(CsvInput.cell(cells.size(), field));
            start = end + 1;
        }
        return cells;
    }
}
