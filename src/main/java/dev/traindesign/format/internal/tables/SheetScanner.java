package dev.traindesign.format.internal.tables;

import static dev.traindesign.format.internal.tables.CellValues.hasFigure;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tables among the rows of a CSV file or of one sheet. A table begins at its headings, and runs to the next
 * title or headings: a blank row does not end it.
 */
final class SheetScanner {

    private final SourceSheet source;
    private final List<InputRow> rows;
    private final Findings found;
    private final HeadingFinder headings;

    /** Rows that are not plainly data: what follows shows whether they end a table or introduce the next. */
    private final List<InputRow> pending = new ArrayList<>();

    private @Nullable InputTable table;

    /** The title that awaits its table. */
    private String title;

    private SheetScanner(SourceSheet source, Findings found) {
        this.source = source;
        this.rows = source.sheet().rows();
        this.found = found;
        this.headings = new HeadingFinder(source, found);
        this.title = source.titles().stream()
                .filter(name -> TableKind.mentioned(name).isPresent())
                .findFirst()
                .orElse("");
    }

    static void scan(SourceSheet source, Findings found) {
        new SheetScanner(source, found).scan();
    }

    private void scan() {
        int before = found.tables.size();
        for (int i = 0; i < rows.size() && source.sheet().whole(); ) {
            i += take(i);
        }
        if (found.tables.size() > before) {
            endTable();
            found.skip(source, pending);
        } else {
            found.skipSheet(source);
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
        TableKind titled = filled <= 1 || source.isApart(index)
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
        if ((!source.isApart(index) && pending.isEmpty())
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
        HeadingFinder.Match match = headings.at(index, this::announced, table == null);
        if (match == null) {
            return 0;
        }
        int used = match.rows();
        InputTable begun = begin(match.header(), rows.get(index));
        if (index + used < rows.size() && HeadingFinder.isUnits(begun, rows.get(index + used))) {
            rows.get(index + used++).cells().forEach(begun::addUnit);
        }
        return used;
    }

    /** Parameters name themselves, and so can do without headings, or with any. */
    private boolean beginAtSetting(int index) {
        InputRow row = rows.get(index);
        if ((table != null && table.kind().holdsSettings()) || !HeadingFinder.isSetting(row, this::announced)) {
            return false;
        }
        boolean headed =
                !pending.isEmpty() && pending.get(pending.size() - 1).cells().size() > 1;
        begin(
                        HeadingFinder.forSetting(
                                row, headed ? HeaderRow.columns(pending.remove(pending.size() - 1)) : List.of()),
                        row)
                .rows()
                .add(row);
        return true;
    }

    private @Nullable TableKind announced() {
        if (source.mapping().kind() != null) {
            return source.mapping().kind();
        }
        return TableKind.titled(title)
                .or(() -> pending.isEmpty()
                        ? Optional.empty()
                        : TableKind.mentioned(pending.get(pending.size() - 1).text()))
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
        String caption = lead.isEmpty() ? "" : lead.get(lead.size() - 1).text();
        InputTable next = new InputTable(source, first, header, naming, caption);
        unitCells.forEach(next::addUnit);
        next.notes().addAll(source.titles());
        lead.stream()
                .filter(row -> !hasFigure(row) || row.cells().size() <= 2)
                .forEach(row -> next.notes().add(row.text()));
        if (previous != null && continues(next, previous)) {
            previous.rows().addAll(lead);
            return previous;
        }
        // Its own title, and an upper row of its headings, are part of the table.
        lead.removeIf(row -> row.cells().size() == 1
                ? TableKind.titled(row.text()).isPresent()
                        || (row.equals(last) && TableKind.mentioned(caption).equals(Optional.of(header.kind())))
                : row.number() + 1 == first.number() && row.first().equals(first.first()));
        found.skip(source, lead);
        found.add(next);
        title = header.isDoubtful() ? title : "";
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
        return Stream.concat(Stream.of(title), pending.stream().map(InputRow::text))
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
}
