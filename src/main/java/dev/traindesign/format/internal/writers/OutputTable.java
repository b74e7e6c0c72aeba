package dev.traindesign.format.internal.writers;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table to be written as CSV or into a workbook. A cell is a {@code String}, which always stays text, a
 * {@code Number}, or null.
 *
 * @param sheet the name of its sheet in a workbook, of up to 31 characters
 * @param totals a last row that is set off in bold, or an empty list
 * @param grouped whether a workbook rules off each run of rows that begin with the same cell
 */
record OutputTable(
        String sheet,
        String title,
        List<String> headings,
        List<List<@Nullable Object>> rows,
        List<@Nullable Object> totals,
        boolean grouped) {

    OutputTable(
            String sheet,
            String title,
            List<String> headings,
            List<List<@Nullable Object>> rows,
            List<@Nullable Object> totals) {
        this(sheet, title, headings, rows, totals, false);
    }

    OutputTable(String sheet, String title, List<String> headings, List<List<@Nullable Object>> rows) {
        this(sheet, title, headings, rows, List.of());
    }

    OutputTable inGroups() {
        return new OutputTable(sheet, title, headings, rows, totals, true);
    }

    /** A row, which unlike {@code List.of} may have empty cells. */
    static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.asList(cells);
    }

    static BigDecimal decimal(Number cell) {
        return cell instanceof BigDecimal decimal ? decimal : new BigDecimal(cell.toString());
    }
}
