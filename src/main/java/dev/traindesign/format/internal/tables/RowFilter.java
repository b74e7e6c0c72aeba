package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes the notes, sub-headings and totals out of a table's rows, and reports them and the columns that are not read. */
final class RowFilter {
    /** The competition's files have it. Distances come from the links. */
    static final String IGNORED_COLUMN = "Shortest Distance";

    private final InputTable table;
    private final Set<String> stations;
    private final Faults faults;
    private final List<InputRow> kept = new ArrayList<>();

    /** @param stations for a table of stations, those that other tables name; for another, the stations' ids */
    private RowFilter(InputTable table, Set<String> stations, Faults faults) {
        this.table = table;
        this.stations = stations;
        this.faults = faults;
    }

    /** Returns the text of the notes. */
    static List<String> apply(InputTable table, Set<String> stations, Faults faults) {
        return new RowFilter(table, stations, faults).apply();
    }

    private List<String> apply() {
        List<String> notes = new ArrayList<>();
        List<InputRow> rows = table.rows();
        InputRow setAside = null;
        for (int i = 0; i < rows.size(); i++) {
            InputRow row = rows.get(i);
            String taken = takenFor(row, i == rows.size() - 1);
            if (taken != null) {
                String text = row.text();
                notes.add(text);
                setAside = setAside == null && Phrases.setsAside(text) ? row : setAside;
                warn(
                        row,
                        text,
                        "This row was taken for " + taken + ", and skipped.",
                        "If it belongs to the " + table.kind().title() + " table, fill in its other cells.");
                continue;
            }
            if (setAside != null) {
                faults.error(new Fault(
                        table.source().place(setAside.number()),
                        setAside.text(),
                        "This line seems to set the rows below it aside.",
                        "Remove those rows if they do not count, or this line if they do."));
                setAside = null;
            }
            kept.add(row);
        }
        rows.clear();
        rows.addAll(kept);
        table.notes().addAll(notes);
        if (table.kind() == TableKind.STATIONS) {
            doubtLastStations();
        }
        checkWidths();
        reportUnreadColumns();
        return notes;
    }

    /** What the row is if it is no item of the table. */
    private @Nullable String takenFor(InputRow row, boolean last) {
        List<InputCell> names = table.cells(row, Heading::isText);
        List<InputCell> others = table.cells(row, heading -> !heading.isText());
        if (table.kind().holdsSettings()) {
            InputCell name = table.cell(row, "parameter");
            boolean hasValue = row.cells().stream().anyMatch(cell -> !cell.equals(name) && CellValues.isFigure(cell));
            return hasValue
                            || (name != null
                                    && (names.size() == 2
                                            || Headings.setting(name.text()).isPresent()))
                    ? null
                    : "a note";
        }
        List<String> ends = table.ends(row);
        if (table.kind() == TableKind.STATIONS
                ? !names.isEmpty() && stations.contains(names.get(0).text())
                : ends.size() == 2 && stations.containsAll(ends)) {
            return null;
        }
        boolean figures = others.stream().anyMatch(CellValues::isFigure);
        if (row.cells().stream().allMatch(cell -> cell.text().matches("[-=_]{2,}"))) {
            return "a ruled line";
        } else if (names.isEmpty()) {
            return figures ? "totals or spare formulas" : "a note";
        }
        boolean labelled = !kept.isEmpty()
                && names.stream()
                        .anyMatch(name ->
                                (Phrases.isSummary(name.text()) || name.text().endsWith(":"))
                                        && !stations.contains(name.text()));
        if (table.kind() == TableKind.STATIONS) {
            if (labelled || (last && addsUp(row))) {
                return figures ? "totals" : "a note";
            }
            return table.headings().size() > 1
                            && (others.isEmpty() || (!figures && table.header().has(Heading::isRequired)))
                            && !names.get(0).isFigure()
                    ? "a note"
                    : null;
        }
        if (ends.size() == 2) {
            return labelled && !stations.isEmpty() && ends.stream().noneMatch(stations::contains) ? "totals" : null;
        } else if (labelled || addsUp(row)) {
            return "totals";
        }
        return figures || ends.stream().anyMatch(stations::contains) ? null : "a note";
    }

    /** A summary under an unknown label looks just like a station that nothing uses. */
    private void doubtLastStations() {
        Predicate<InputRow> unused = row -> table.cells(row, Heading::isEssential).stream()
                .noneMatch(id -> id.isFigure() || stations.contains(id.text()));
        List<InputRow> tail = kept.stream().dropWhile(unused.negate()).toList();
        if (!tail.isEmpty() && tail.size() < kept.size() && tail.stream().allMatch(unused)) {
            warn(
                    tail.get(0),
                    tail.get(0).text(),
                    "From here on, no other table names the stations.",
                    "If these rows are totals or notes, remove them.");
        }
    }

    /** Whether one of its figures is the sum of at least three above it. */
    private boolean addsUp(InputRow row) {
        if (kept.size() < 3 || table.cells(row, Heading::isNumeric).isEmpty() || faults.hasErrors()) {
            return false;
        }
        return table.headings().stream().filter(Heading::isNumeric).anyMatch(heading -> {
            double own = CellValues.roughly(table.cell(row, heading.field()));
            double sum = 0;
            int parts = 0;
            for (int i = kept.size() - 1; i >= 0 && Math.abs(sum) <= 2 * Math.abs(own); i--) {
                double part = CellValues.roughly(table.cell(kept.get(i), heading.field()));
                sum += part;
                parts += part == 0 ? 0 : 1;
            }
            return parts >= 3 && Math.abs(sum - own) <= 1e-9 * Math.abs(own);
        });
    }

    /** In a file that is split at commas, 0,75 without quotes makes its row too long. */
    private void checkWidths() {
        int lastHeaded = table.columns().stream().mapToInt(Column::index).max().orElse(0);
        int usual = Math.max(
                table.headerWidth(),
                kept.stream().mapToInt(InputRow::width).min().orElse(0));
        for (InputRow row : table.source().sheet().commaSeparated() ? kept : List.<InputRow>of()) {
            List<InputCell> cells = row.cells();
            boolean overflows = cells.get(cells.size() - 1).column() > lastHeaded || row.width() > usual;
            if (overflows
                    && IntStream.range(1, cells.size())
                            .anyMatch(i -> cells.get(i - 1).column() + 1
                                            == cells.get(i).column()
                                    && cells.get(i - 1).isFigure()
                                    && cells.get(i).isFigure())) {
                faults.error(new Fault(
                        table.source().place(row.number()),
                        null,
                        "The row has more cells than the table has headings: a comma in a number may have split it in two.",
                        "Put such a number in quotes or write it without the comma; give a further column a heading."));
            }
        }
    }

    private void reportUnreadColumns() {
        Set<Integer> reported = new HashSet<>();
        boolean marked = false;
        for (InputRow row : kept) {
            for (InputCell cell : row.cells()) {
                if (table.reads(cell.column())) {
                    continue;
                }
                Column column = table.columnAt(cell.column());
                if (reported.add(column.index())
                        && !column.is(IGNORED_COLUMN)
                        && !UnitConverter.holdsUnit(column, cell)
                        && !TableMapping.IGNORE.equals(
                                table.source().mapping().columns().get(column.text()))) {
                    faults.warning(new Fault(
                            table.place(column),
                            column.text().isEmpty() ? cell.text() : column.text(),
                            "This column was not read.",
                            "If the " + table.kind().title() + " table needs it, give it one of the usual headings."));
                }
                if (!marked && cell.isWritten() && !cell.isFigure() && Phrases.setsAside(cell.text())) {
                    marked = true;
                    warn(
                            row,
                            cell.text(),
                            "Rows with a remark such as this were read like any other.",
                            "Delete those that do not count.");
                }
                if (column.text().isEmpty() && !cell.isFigure() && !UnitConverter.holdsUnit(column, cell)) {
                    table.notes().add(cell.text());
                }
            }
        }
        // A heading over nothing is a note beside the table.
        table.columns().stream()
                .filter(column -> !table.reads(column.index())
                        && !reported.contains(column.index())
                        && !column.is(IGNORED_COLUMN))
                .filter(column -> Label.words(column.text()).contains("in"))
                .forEach(column -> table.notes().add(column.text()));
    }

    private void warn(InputRow row, String value, String message, String remedy) {
        faults.warning(new Fault(table.source().place(row.number()), value, message, remedy));
    }
}
