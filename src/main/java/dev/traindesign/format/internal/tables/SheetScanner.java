package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables among the rows of a CSV file or of one sheet. A table begins at its headings, and runs to the next
 * title or headings: a blank row does not end it.
 */
final class SheetScanner {
    /** Comparing cells with every known heading is slow. */
    private static final int MOST_LABELS = 50_000;

    private static final int MOST_TABLES = 100;

    /** What the sheets scanned so far hold. */
    static final class Findings {
        final List<InputTable> tables = new ArrayList<>();

        /** Lines outside the tables, which may state the units of a whole file. */
        final Map<String, List<String>> notesByFile = new HashMap<>();

        private final Set<String> stationIds = new HashSet<>();
        private final Set<String> filesWithResults = new HashSet<>();
        private int labels;

        List<String> notes(SourceSheet source) {
            return notesByFile.computeIfAbsent(source.file(), file -> new ArrayList<>());
        }
    }

    private final SourceSheet source;
    private final List<InputRow> rows;
    private final Findings found;
    private final Faults faults;

    /** Rows that are not plainly data: what follows shows whether they end a table or introduce the next. */
    private final List<InputRow> pending = new ArrayList<>();

    private @Nullable InputTable table;

    /** The title that awaits its table. */
    private String title;

    private SheetScanner(SourceSheet source, Findings found, Faults faults) {
        this.source = source;
        this.rows = source.sheet().rows();
        this.found = found;
        this.faults = faults;
        this.title = source.titles().stream()
                .filter(name -> TableKind.mentioned(name).isPresent())
                .findFirst()
                .orElse("");
    }

    static void scan(SourceSheet source, Findings found, Faults faults) {
        new SheetScanner(source, found, faults).scan();
    }

    private void scan() {
        int before = found.tables.size();
        for (int i = 0; i < rows.size() && source.sheet().whole(); ) {
            i += take(i);
        }
        if (found.tables.size() > before) {
            endTable();
            skip(pending);
        } else if (rows.isEmpty() && !source.sheet().whole()) {
            if (found.filesWithResults.add(source.file())) {
                faults.warning(new Fault(
                        source.place(null),
                        null,
                        "Sheets called Output hold results, and were not read.",
                        "If one holds input, rename it."));
            }
        } else if (!rows.isEmpty()) {
            rows.stream()
                    .filter(row -> row.cells().size() <= 2)
                    .forEach(row -> found.notes(source).add(text(row)));
            faults.warning(new Fault(
                    source.place(null),
                    null,
                    "This was not read, since it shows none of an instance's tables.",
                    "If it holds one, give it the usual headings."));
        }
    }

    /** Takes the row at an index, and returns how many rows that used up. */
    private int take(int index) {
        InputRow row = rows.get(index);
        InputTable current = table;
        if (current != null && isPlainlyData(current, row)) {
            add(current, row);
            return 1;
        }
        int used = beginAtHeadings(index);
        if (used > 0) {
            return used;
        }
        if (beginAtSetting(index)) {
            return 1;
        }
        int filled = current == null ? 0 : current.cells(row, heading -> true).size();
        TableKind titled = filled <= 1 || isApart(index)
                ? TableKind.titled(row.first().text()).orElse(null)
                : null;
        if (titled != null
                && (current == null
                        || (titled != current.kind()
                                && !(titled.holdsSettings() && current.kind().holdsSettings())))) {
            endTable();
            title = row.first().text();
        } else if (current != null && beginsOtherTable(current, index)) {
            table = null;
        } else if (current != null && filled >= 2) {
            add(current, row);
            return 1;
        }
        pending.add(row);
        return 1;
    }

    /** Two stations may well be called Origin and Destination. */
    private boolean isPlainlyData(InputTable current, InputRow row) {
        List<InputCell> cells = current.cells(row, heading -> true);
        if (cells.size() < 2) {
            return false;
        }
        List<String> ends = current.ends(row);
        return cells.stream().anyMatch(CellValues::isFigure)
                || (ends.size() == 2 && found.stationIds.containsAll(ends));
    }

    /** Unknown headings, set apart from the table above, with rows of their own. */
    private boolean beginsOtherTable(InputTable current, int index) {
        InputRow row = rows.get(index);
        if ((!isApart(index) && pending.isEmpty())
                || index + 1 == rows.size()
                || row.cells().size() < 2
                || hasFigure(row)
                || current.ends(row).stream().anyMatch(found.stationIds::contains)) {
            return false;
        }
        InputRow next = rows.get(index + 1);
        return switch (current.kind()) {
            case STATIONS ->
                hasFigure(next)
                        && current.cells(row, Heading::isNumeric).stream()
                                .anyMatch(cell -> !Phrases.isNoValue(cell.text()));
            case CREW_SEGMENTS -> hasFigure(next) || (!pending.isEmpty() && !found.stationIds.isEmpty());
            case PARAMETERS, OPTIONS ->
                Stream.of(row, next)
                        .allMatch(either ->
                                Headings.setting(either.first().text()).isEmpty());
            default -> hasFigure(next);
        };
    }

    private void add(InputTable current, InputRow row) {
        current.rows().addAll(pending);
        pending.clear();
        current.rows().add(row);
        InputCell id = current.kind() == TableKind.STATIONS ? current.cell(row, "id") : null;
        if (id != null) {
            found.stationIds.add(id.text());
        }
    }

    private void endTable() {
        if (table != null) {
            table.rows().addAll(pending);
            pending.clear();
            table = null;
        }
    }

    /** Begins a table if the row, alone or with the next, has headings. Returns how many rows they take. */
    private int beginAtHeadings(int index) {
        InputRow row = rows.get(index);
        if (!mayBeHeadings(row)) {
            return 0;
        }
        TableKind announced = announced();
        HeaderRow header = HeaderRow.best(HeaderRow.columns(row), announced, source.mapping());
        int used = 1;
        if (index + 1 < rows.size()
                && !isApart(index + 1)
                && !hasFigure(rows.get(index + 1))
                && mayBeHeadings(rows.get(index + 1))) {
            HeaderRow lower = HeaderRow.best(HeaderRow.columns(rows.get(index + 1)), announced, source.mapping());
            HeaderRow both = HeaderRow.best(HeaderRow.columns(row, rows.get(index + 1)), announced, source.mapping());
            if (row.cells().size() > 1 && both.found() > Math.max(header.found(), lower.found())) {
                header = both;
                used = 2;
            } else if (lower.found() > header.found() && (isDoubtful(header) || lower.kind() == header.kind())) {
                return 0;
            }
        }
        boolean expected = table == null
                && (header.kind() == announced || (index == 0 && header.kind() == TableKind.STATIONS))
                && (row.cells().size() > 1
                        || rows.stream().allMatch(other -> other.cells().size() == 1));
        if (header.found() < (expected ? 1 : 2) || (header.kind().holdsSettings() && isDoubtful(header))) {
            return 0;
        }
        InputTable begun = begin(header, row);
        if (index + used < rows.size() && isUnits(begun, rows.get(index + used))) {
            rows.get(index + used++).cells().forEach(begun::addUnit);
        }
        return used;
    }

    private boolean mayBeHeadings(InputRow row) {
        if (row.cells().stream()
                .noneMatch(cell -> !cell.isFigure()
                        && (source.mapping().columns().containsKey(cell.text()) || Headings.isKnown(cell.text())))) {
            return false;
        }
        if (row.cells().stream().filter(InputCell::isFigure).count() * 2
                >= row.cells().size()) {
            return false;
        }
        found.labels += row.cells().size();
        if (found.labels > MOST_LABELS) {
            throw SizeGuard.pastFixedLimit(
                    source.place(row.number()), "There are", MOST_LABELS, "cells in rows that look like headings");
        }
        return true;
    }

    private static boolean isDoubtful(HeaderRow header) {
        return header.found() < 2 || !header.has(Heading::isEssential);
    }

    private static boolean isUnits(InputTable table, InputRow row) {
        List<InputCell> cells = table.cells(row, Heading::isNumeric);
        return cells.stream().anyMatch(cell -> StatedUnit.isUnit(cell.text()) && !Phrases.isNoValue(cell.text()))
                && cells.stream().allMatch(cell -> StatedUnit.isUnit(cell.text()) || !CellValues.isFigure(cell));
    }

    /** Parameters name themselves, and so can do without headings, or with any. */
    private boolean beginAtSetting(int index) {
        InputRow row = rows.get(index);
        if (row.cells().size() < 2 || (table != null && table.kind().holdsSettings())) {
            return false;
        }
        Optional<InputCell> figure =
                row.cells().stream().skip(1).filter(CellValues::isFigure).findFirst();
        Optional<Heading> setting = row.first().isFigure()
                ? Optional.empty()
                : Headings.setting(row.first().text());
        if (setting.isEmpty()) {
            return false;
        }
        TableKind announced = announced();
        boolean byTitle = Label.keyOf(setting.get().title())
                .equals(Label.keyOf(row.first().text()));
        if ((!byTitle && (announced == null || !announced.holdsSettings()))
                || (setting.get().isNumeric() ? figure.isEmpty() : !byTitle)) {
            return false;
        }
        Map<Integer, Column> columns = new TreeMap<>();
        if (!pending.isEmpty() && pending.get(pending.size() - 1).cells().size() > 1) {
            HeaderRow.columns(pending.remove(pending.size() - 1))
                    .forEach(column -> columns.put(column.index(), column));
        }
        Column name = columns.computeIfAbsent(row.first().column(), at -> Column.of(at, ""));
        Column value = columns.computeIfAbsent(figure.orElse(row.cells().get(1)).column(), at -> Column.of(at, ""));
        List<Heading> headings = TableKind.PARAMETERS.columns();
        HeaderRow header = new HeaderRow(
                TableKind.PARAMETERS,
                List.copyOf(columns.values()),
                Map.of(headings.get(0), List.of(name), headings.get(1), List.of(value)));
        begin(header, row).rows().add(row);
        return true;
    }

    private @Nullable TableKind announced() {
        if (source.mapping().kind() != null) {
            return source.mapping().kind();
        }
        return TableKind.titled(title)
                .or(() -> pending.isEmpty()
                        ? Optional.empty()
                        : TableKind.mentioned(text(pending.get(pending.size() - 1))))
                .or(() -> TableKind.mentioned(title))
                .orElse(null);
    }

    private InputTable begin(HeaderRow header, InputRow first) {
        InputTable previous = table;
        InputTable.Naming naming = naming(header.kind());
        InputRow last = pending.isEmpty() ? null : pending.get(pending.size() - 1);
        boolean units = last != null
                && last.cells().stream().allMatch(cell -> StatedUnit.isUnit(cell.text()))
                && TableKind.titled(last.first().text()).isEmpty()
                && (last.cells().size() > 1
                        || last.first().column() > first.first().column());
        List<InputCell> unitCells = units ? pending.remove(pending.size() - 1).cells() : List.of();
        List<InputRow> lead = lead(previous);
        String caption = lead.isEmpty() ? "" : text(lead.get(lead.size() - 1));
        InputTable next = new InputTable(source, first, header, naming, caption);
        unitCells.forEach(next::addUnit);
        next.notes().addAll(source.titles());
        lead.stream()
                .filter(row -> !hasFigure(row) || row.cells().size() <= 2)
                .forEach(row -> next.notes().add(text(row)));
        if (previous != null && continues(next, previous)) {
            previous.rows().addAll(lead);
            return previous;
        }
        // Its own title, and an upper row of its headings, are part of the table.
        lead.removeIf(row -> row.cells().size() == 1
                ? TableKind.titled(text(row)).isPresent()
                        || (row.equals(last) && TableKind.mentioned(caption).equals(Optional.of(header.kind())))
                : row.number() + 1 == first.number() && row.first().equals(first.first()));
        skip(lead);
        found.tables.add(next);
        if (found.tables.size() > MOST_TABLES) {
            throw SizeGuard.pastFixedLimit(next.place(), "There are", MOST_TABLES, "tables");
        }
        title = isDoubtful(header) ? title : "";
        table = next;
        return next;
    }

    /** Repeated headings continue a table, as on each page of a report, unless a caption sets the two apart. */
    private static boolean continues(InputTable next, InputTable previous) {
        String caption = next.caption();
        if (!previous.hasColumnsOf(next)) {
            return false;
        } else if (caption.isEmpty() || caption.equals(previous.caption()) || Phrases.isContinuation(caption)) {
            return true;
        }
        boolean plainBefore = previous.caption().isEmpty()
                ? previous.naming() == InputTable.Naming.TITLED
                : TableKind.titled(previous.caption()).isPresent();
        return plainBefore == TableKind.titled(caption).isPresent()
                && !Phrases.setsAside(caption)
                && !Phrases.setsAside(previous.caption());
    }

    private InputTable.Naming naming(TableKind kind) {
        if (source.mapping().kind() != null) {
            return InputTable.Naming.MAPPED;
        } else if (announced() != kind) {
            return InputTable.Naming.NONE;
        }
        return Stream.concat(Stream.of(title), pending.stream().map(SheetScanner::text))
                        .anyMatch(text -> TableKind.titled(text).equals(Optional.of(kind)))
                ? InputTable.Naming.TITLED
                : InputTable.Naming.MENTIONED;
    }

    /** Takes the pending rows that introduce a new table. Those that hang on the previous one go to it. */
    private List<InputRow> lead(@Nullable InputTable previous) {
        int own = 0;
        if (previous != null && !previous.rows().isEmpty()) {
            int end = previous.rows().get(previous.rows().size() - 1).number();
            while (own < pending.size() - 1 && pending.get(own).number() == end + own + 1) {
                own++;
            }
            previous.rows().addAll(pending.subList(0, own));
        }
        List<InputRow> lead = new ArrayList<>(pending.subList(own, pending.size()));
        pending.clear();
        return lead;
    }

    /** Reports rows that belong to no table, in one warning for each run of them. */
    private void skip(List<InputRow> skipped) {
        for (int start = 0, end = 1; start < skipped.size(); start = end++) {
            while (end < skipped.size()
                    && skipped.get(end).number() == skipped.get(end - 1).number() + 1) {
                end++;
            }
            InputRow first = skipped.get(start);
            if (end - start > 1 || !first.first().text().startsWith("sep=")) {
                faults.warning(new Fault(
                        source.place(first.number()),
                        text(first),
                        (end - start == 1 ? "This row belongs" : "The " + (end - start) + " rows from here belong")
                                + " to none of an instance's tables, and gave no data.",
                        "If that is wrong, put the usual headings above."));
            }
        }
        skipped.stream()
                .filter(row -> row.cells().size() <= 2)
                .forEach(row -> found.notes(source).add(text(row)));
    }

    private boolean isApart(int index) {
        return index == 0 || rows.get(index).number() > rows.get(index - 1).number() + 1;
    }

    private static boolean hasFigure(InputRow row) {
        return row.cells().stream().anyMatch(CellValues::isFigure);
    }

    static String text(InputRow row) {
        return row.cells().stream().limit(10).map(InputCell::text).collect(Collectors.joining(" "));
    }
}
