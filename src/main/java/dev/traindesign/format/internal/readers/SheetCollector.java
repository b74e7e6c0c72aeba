package dev.traindesign.format.internal.readers;

import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one file into sheets, within the limits on their number and size. */
final class SheetCollector {
    static final int MOST_COLUMNS = 16_384;
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_SHEETS = 200;

    /** A sheet that shows no headings in this many cells holds something else. */
    private static final int MOST_CELLS_ABOVE = 2000;

    private final SizeGuard limits;
    private final Predicate<String> isHeading;
    private final List<InputSheet> sheets = new ArrayList<>();
    private long cells;
    private long characters;

    private @Nullable String name;
    private final NavigableMap<Integer, InputRow> rows = new TreeMap<>();
    private final Map<String, Fault> remarks = new LinkedHashMap<>();
    private long lastCellWanted;

    SheetCollector(SizeGuard limits, Predicate<String> isHeading) {
        this.limits = limits;
        this.isHeading = isHeading;
    }

    /** Begins a workbook's next sheet, or with null a CSV file. The competition's Output sheets hold results. */
    void begin(@Nullable String sheet) {
        checkSheets(sheets.size() + 1);
        name = sheet == null ? null : Fault.printable(sheet);
        if (sheet == null || isHeading.test(sheet)) {
            lastCellWanted = Long.MAX_VALUE;
        } else {
            lastCellWanted = sheet.strip().regionMatches(true, 0, "output", 0, 6) ? -1 : cells + MOST_CELLS_ABOVE;
        }
    }

    static void checkSheets(int count) {
        if (count > MOST_SHEETS) {
            throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_SHEETS, "sheets");
        }
    }

    boolean wantsMore() {
        return cells <= lastCellWanted;
    }

    /** Adds a cell to a row counted from 1. */
    void add(int row, InputCell cell) {
        add(row, cell, 0);
    }

    void add(int row, InputCell cell, int width) {
        if (cell.text().isEmpty()) {
            return;
        }
        checkRow(row);
        if (row < 1 || cell.column() < 0 || cell.column() >= MOST_COLUMNS) {
            throw new IllegalStateException("a cell lies outside the sheet");
        }
        if (++cells > limits.maxValues()) {
            throw SizeGuard.tooLarge(Place.ofCell(name, row, null), "The file has", limits.maxValues(), "cells");
        }
        characters += cell.text().length();
        if (characters > limits.maxCharacters()) {
            throw SizeGuard.tooLarge(
                    Place.ofCell(name, row, null), "The cells have", limits.maxCharacters(), "characters");
        }
        InputRow filled = rows.computeIfAbsent(row, number -> new InputRow(number, new ArrayList<>(2), width));
        filled.add(cell);
        if (lastCellWanted != Long.MAX_VALUE && hasHeadings(filled, cell)) {
            lastCellWanted = Long.MAX_VALUE;
        }
    }

    private boolean hasHeadings(InputRow row, InputCell latest) {
        return PackedRows.separator(latest.text(), isHeading).isPresent()
                || (isHeading.test(latest.text())
                        && row.cells().stream()
                                        .filter(cell -> isHeading.test(cell.text()))
                                        .limit(2)
                                        .count()
                                == 2);
    }

    void checkRow(int row) {
        if (row > MOST_ROWS) {
            throw SizeGuard.pastFixedLimit(Place.ofCell(name, null, null), "There are", MOST_ROWS, "rows");
        }
    }

    /** A cell that is merged downwards holds for each filled row that it covers. */
    void merge(int firstRow, int lastRow, int column) {
        InputRow top = rows.get(firstRow);
        InputCell cell = top == null ? null : top.cell(column);
        if (cell == null || lastRow <= firstRow) {
            return;
        }
        for (int row : rows.subMap(firstRow, false, lastRow, true).keySet()) {
            add(row, cell);
            if (cell.isFigure()) {
                remark(
                        firstRow,
                        "A merged figure was read in full for each of its rows.",
                        "If they share it, unmerge it.");
            }
        }
    }

    void hidden(int row) {
        if (rows.containsKey(row)) {
            remark(row, "Hidden rows, such as this one, were read.", "Delete those that do not count.");
        }
    }

    /** Only the first of a sheet's remarks with one message is kept. */
    void remark(int row, String message, String remedy) {
        remarks.putIfAbsent(message, new Fault(Place.ofCell(name, row, null), null, message, remedy));
    }

    void end(boolean commaSeparated) {
        boolean whole = wantsMore();
        List<InputRow> packed = List.copyOf(rows.values());
        Optional<Character> separator = PackedRows.separator(packed, isHeading);
        if (separator.isPresent()) {
            rows.clear();
            for (InputRow row : packed) {
                List<InputCell> split = PackedRows.split(row.first().text(), separator.get());
                split.forEach(cell -> add(row.number(), cell, split.size()));
            }
        }
        sheets.add(new InputSheet(
                name,
                List.copyOf(rows.values()),
                whole,
                separator.map(found -> found == ',').orElse(commaSeparated),
                List.copyOf(remarks.values())));
        rows.clear();
        remarks.clear();
    }

    List<InputSheet> sheets() {
        return sheets;
    }
}
