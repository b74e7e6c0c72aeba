package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.RowSink;
import dev.traindesign.format.internal.tables.HeaderRow.Label;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables among the rows of a CSV file or of one sheet. A table begins at a row that has all its headings, and
 * runs to the next title or headings: a blank row does not end it.
 */
final class SheetScanner implements RowSink {
    private static final int MOST_ROWS = 1 << 20;

    /** A sheet that shows no table in this many cells holds something else. */
    private static final int MOST_CELLS_ABOVE = 2000;

    private final FoundTables found;
    private final @Nullable String sheet;
    private final boolean commas;
    private final Faults faults;
    private final List<InputTable> tables = new ArrayList<>();

    /** The table that rows are being added to. */
    private @Nullable InputTable table;

    /** The table that a title has announced, while its headings are awaited. */
    private @Nullable TableKind announced;

    private @Nullable HeaderRow bestAttempt;
    private @Nullable Fault skippedNote;
    private List<InputCell> skippedRow = List.of();
    private int lastHeadedColumn;
    private int lastTableRow;
    private int cellsAbove;
    private int headingsWidth;
    private int usualWidth;
    private int width;

    /** With {@code commas}, the rows were split at commas, which may also have split a number. */
    SheetScanner(FoundTables found, @Nullable String sheet, boolean commas, Faults faults) {
        this.found = found;
        this.sheet = sheet;
        this.commas = commas;
        this.faults = faults;
        this.announced = sheet == null ? null : TableKind.titled(sheet);
    }

    /** False once it is clear that this is something else than an instance's tables. */
    @Override
    public boolean wantsMore() {
        return cellsAbove <= MOST_CELLS_ABOVE || !tables.isEmpty() || bestAttempt != null;
    }

    @Override
    public void row(int number, List<InputCell> cells, int width) {
        this.width = width;
        if (number > MOST_ROWS) {
            throw SizeGuard.pastFixedLimit(Place.ofCell(sheet, null, null), "There are", MOST_ROWS, "rows");
        }
        if (cells.isEmpty()) {
            return;
        }
        InputTable current = table;
        InputTable.Row row = current == null ? null : current.pick(number, cells);
        if (current != null && row != null && isPlainlyData(current, row)) {
            add(current, row, cells);
            return;
        }
        if (bestAttempt != null
                && !bestAttempt.section().holdsSettings()
                && cells.stream().anyMatch(InputCell::isFigure)) {
            // The data of a table that lacks a column.
            return;
        }
        List<Label> labels = labels(number, cells);
        if (begins(number, cells, labels) || ((row == null || row.filled() <= 1) && announces(labels))) {
            return;
        }
        if (current == null || row == null) {
            skippedRow = cells;
        } else if (row.filled() == 0) {
            warnIfShifted(current, row, cells);
        } else if (!isNote(current, row)) {
            add(current, row, cells);
        }
    }

    private void warnIfShifted(InputTable current, InputTable.Row row, List<InputCell> cells) {
        if (cells.size() >= current.columnCount()) {
            faults.warning(new Fault(
                    current.place(row),
                    cells.get(0).text(),
                    "This row has nothing under the headings of the "
                            + current.section().title() + " table, and was skipped.",
                    "If it belongs to the table, move its cells under them."));
        }
    }

    /** Two stations may well be called Node1 and Node2, so crew segments are told from headings by where they stand. */
    private boolean isPlainlyData(InputTable current, InputTable.Row row) {
        if (row.filled() < 2 || isTotal(current, row)) {
            return false;
        }
        return (current.section() == TableKind.CREW_SEGMENTS && row.number() == lastTableRow + 1)
                || row.cells().stream().anyMatch(cell -> cell != null && cell.isFigure());
    }

    private List<Label> labels(int number, List<InputCell> cells) {
        cellsAbove += cells.size();
        found.countLabels(cells.size(), Place.ofCell(sheet, number, null));
        return cells.stream().filter(cell -> !cell.isFigure()).map(Label::of).toList();
    }

    /** Begins a table if the row has its headings. */
    private boolean begins(int number, List<InputCell> cells, List<Label> labels) {
        if (cells.size() < 2) {
            return false;
        }
        Optional<HeaderRow> header = Arrays.stream(TableKind.values())
                .map(section -> new HeaderRow(section, sheet, number, labels))
                .filter(HeaderRow::isComplete)
                // Origin and Destination also head blocks and links, which may lack another of their columns.
                .filter(row -> row.section() != TableKind.CREW_SEGMENTS || expectsCrewSegments(number, labels))
                .max(Comparator.comparingInt(HeaderRow::found));
        if (header.isPresent()) {
            begin(header.get().table(faults), number, cells);
            return true;
        }
        TableKind section = announced;
        if (section == null || labels.isEmpty()) {
            return false;
        }
        if (section.holdsSettings()
                && TableKind.SETTINGS.stream().anyMatch(labels.get(0)::names)
                && labels.size() < cells.size()
                && cells.get(0).equals(labels.get(0).cell())) {
            // Parameters name themselves, and so can do without headings.
            InputTable settings = new InputTable(section, sheet, number, new int[] {
                cells.get(0).column(), cells.get(1).column()
            });
            add(begin(settings, number, cells.subList(0, 2)), settings.pick(number, cells), cells);
            return true;
        }
        HeaderRow attempt = new HeaderRow(section, sheet, number, labels);
        if (attempt.found() > (bestAttempt == null ? 0 : bestAttempt.found())) {
            bestAttempt = attempt;
            return true;
        }
        return false;
    }

    private boolean expectsCrewSegments(int number, List<Label> labels) {
        if (announced != null) {
            return announced == TableKind.CREW_SEGMENTS;
        }
        return Stream.of(TableKind.BLOCKS, TableKind.LINKS)
                .allMatch(other -> new HeaderRow(other, sheet, number, labels).found() <= 2);
    }

    private InputTable begin(InputTable next, int number, List<InputCell> headings) {
        if (announced != next.section()) {
            giveUpAnnounced();
        }
        if (!skippedRow.isEmpty()
                && next.pick(number, skippedRow).filled() == next.columnCount()
                && skippedRow.stream().anyMatch(InputCell::isFigure)) {
            faults.warning(new Fault(
                    next.place(),
                    skippedRow.get(0).text(),
                    "What stands above these headings was not read.",
                    "If it belongs to the table, move it below them."));
        }
        // Headings that are repeated, as on each page of a report, continue their table.
        InputTable begun = table != null && table.hasColumnsOf(next) ? table : next;
        if (begun.equals(next)) {
            tables.add(next);
            found.add(next);
        }
        table = begun;
        announced = null;
        bestAttempt = null;
        skippedNote = null;
        skippedRow = List.of();
        lastHeadedColumn = headings.get(headings.size() - 1).column();
        headingsWidth = width;
        usualWidth = Integer.MAX_VALUE;
        lastTableRow = number;
        return begun;
    }

    private boolean announces(List<Label> labels) {
        Optional<TableKind> titled = labels.stream()
                .map(label -> TableKind.titled(label.cell().text()))
                .filter(Objects::nonNull)
                .findFirst();
        if (titled.isEmpty()) {
            return false;
        }
        // "Block;" among blocks is a row with its other cells missing.
        if (table != null && table.section() == titled.get()) {
            return false;
        }
        finish();
        table = null;
        announced = titled.get();
        skippedRow = List.of();
        return true;
    }

    /** A line of text below a table, or its totals. It is skipped with a warning, unless it is the next table's title. */
    private boolean isNote(InputTable current, InputTable.Row row) {
        InputCell first =
                row.cells().stream().filter(Objects::nonNull).findFirst().orElse(null);
        if (first == null) {
            return false;
        }
        boolean apart = row.number() > lastTableRow + 1 && row.filled() == 1 && !first.isFigure();
        if (!apart && !isTotal(current, row)) {
            return false;
        }
        warnOfNote();
        skippedNote = new Fault(
                current.place(row),
                first.text(),
                "This row was taken for a note, and skipped.",
                "If it belongs to the " + current.section().title() + " table, fill in its other cells.");
        return true;
    }

    private static boolean isTotal(InputTable current, InputTable.Row row) {
        InputCell id = row.cell(0);
        return id != null && row.cell(1) == null && !current.section().holdsSettings() && Heading.meansTotal(id.text());
    }

    private void add(InputTable current, InputTable.Row row, List<InputCell> cells) {
        warnOfNote();
        boolean overflows =
                cells.get(cells.size() - 1).column() > lastHeadedColumn || width > Math.max(headingsWidth, usualWidth);
        usualWidth = Math.min(usualWidth, width);
        if (commas && overflows && mayHaveSplitNumber(cells)) {
            faults.error(new Fault(
                    current.place(row),
                    null,
                    "The row has more cells than the table has headings: a comma in a number may have split it in two.",
                    "Put such a number in quotes or write it without the comma; give a further column a heading."));
        }
        current.rows().add(row);
        lastTableRow = row.number();
        found.count(current, row);
    }

    private static boolean mayHaveSplitNumber(List<InputCell> cells) {
        return IntStream.range(1, cells.size())
                .anyMatch(i -> cells.get(i - 1).column() + 1 == cells.get(i).column()
                        && cells.get(i - 1).isFigure()
                        && cells.get(i).isFigure());
    }

    /** Ends the sheet, or the part of it before a title. */
    @Override
    public void finish() {
        warnOfNote();
        giveUpAnnounced();
    }

    private void warnOfNote() {
        if (skippedNote != null) {
            faults.warning(skippedNote);
            skippedNote = null;
        }
    }

    private void giveUpAnnounced() {
        if (bestAttempt != null) {
            found.incomplete(bestAttempt);
            bestAttempt = null;
        }
    }
}
