package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A table found in a CSV file or on a sheet: the cells under its known headings, not yet interpreted. */
final class InputTable {
    /** Its cells are in the order of the section's columns. */
    record Row(int number, List<@Nullable InputCell> cells) {
        @Nullable
        InputCell cell(int index) {
            return cells.get(index);
        }

        long filled() {
            return cells.stream().filter(Objects::nonNull).count();
        }
    }

    private final TableKind section;
    private final @Nullable String sheet;
    private final int headerRow;
    private final int[] columns;
    private final List<Row> rows = new ArrayList<>();

    /** Each of the section's columns is at a position counted from 0, or at -1 if the table lacks it. */
    InputTable(TableKind section, @Nullable String sheet, int headerRow, int[] columns) {
        this.section = section;
        this.sheet = sheet;
        this.headerRow = headerRow;
        this.columns = columns;
    }

    TableKind section() {
        return section;
    }

    @Nullable
    String sheet() {
        return sheet;
    }

    List<Row> rows() {
        return rows;
    }

    boolean has(int index) {
        return columns[index] >= 0;
    }

    long columnCount() {
        return Arrays.stream(columns).filter(column -> column >= 0).count();
    }

    /** The same table with its rows' numbers, but not their cells. */
    InputTable outline() {
        InputTable outline = new InputTable(section, sheet, headerRow, columns);
        rows.forEach(row -> outline.rows.add(new Row(row.number(), List.of())));
        return outline;
    }

    boolean hasColumnsOf(InputTable other) {
        return section == other.section && Arrays.equals(columns, other.columns);
    }

    /** The row's cells under this table's headings. */
    Row pick(int number, List<InputCell> cells) {
        @Nullable InputCell[] picked = new InputCell[columns.length];
        for (InputCell cell : cells) {
            for (int i = 0; i < columns.length; i++) {
                if (columns[i] == cell.column()) {
                    picked[i] = cell;
                }
            }
        }
        return new Row(number, Arrays.asList(picked));
    }

    Place place() {
        return Place.ofCell(sheet, headerRow, null);
    }

    Place place(Row row) {
        return Place.ofCell(sheet, row.number(), null);
    }

    Place place(Row row, int index) {
        return Place.ofCell(sheet, row.number(), has(index) ? InputCell.letter(columns[index]) : null);
    }
}
