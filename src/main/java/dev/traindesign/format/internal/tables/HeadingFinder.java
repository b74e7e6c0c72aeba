package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Headings;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells the rows of a sheet at which a table may begin: its headings, or a parameter that needs none. */
final class HeadingFinder {

    /** @param rows how many the headings take */
    record Match(HeaderRow header, int rows) {}

    private final SourceSheet source;
    private final List<InputRow> rows;
    private final Findings found;

    HeadingFinder(SourceSheet source, Findings found) {
        this.source = source;
        this.rows = source.sheet().rows();
        this.found = found;
    }

    /**
     * Null unless the row, alone or with the next, has headings.
     *
     * @param announcement the kind of table that a title has announced, if any
     */
    @Nullable
    Match at(int index, Supplier<@Nullable TableKind> announcement, boolean betweenTables) {
        InputRow row = rows.get(index);
        if (!mayBeHeadings(row)) {
            return null;
        }
        TableKind announced = announcement.get();
        HeaderRow header = HeaderRow.best(HeaderRow.columns(row), announced, source.mapping());
        int used = 1;
        if (index + 1 < rows.size()
                && !source.isApart(index + 1)
                && !CellValues.hasFigure(rows.get(index + 1))
                && mayBeHeadings(rows.get(index + 1))) {
            HeaderRow lower = HeaderRow.best(HeaderRow.columns(rows.get(index + 1)), announced, source.mapping());
            HeaderRow both = HeaderRow.best(HeaderRow.columns(row, rows.get(index + 1)), announced, source.mapping());
            if (row.cells().size() > 1 && both.found() > Math.max(header.found(), lower.found())) {
                header = both;
                used = 2;
            } else if (lower.found() > header.found() && (header.isDoubtful() || lower.kind() == header.kind())) {
                return null;
            }
        }
        boolean expected = betweenTables
                && (header.kind() == announced || (index == 0 && header.kind() == TableKind.STATIONS))
                && (row.cells().size() > 1
                        || rows.stream().allMatch(other -> other.cells().size() == 1));
        return header.found() < (expected ? 1 : 2) || (header.kind().holdsSettings() && header.isDoubtful())
                ? null
                : new Match(header, used);
    }

    private boolean mayBeHeadings(InputRow row) {
        if (row.cells().stream()
                .noneMatch(cell -> !cell.isFigure()
                        && (source.mapping().columns().containsKey(cell.text())
                                || TableKind.isColumnOrSetting(cell.text())))) {
            return false;
        }
        if (row.cells().stream().filter(InputCell::isFigure).count() * 2
                >= row.cells().size()) {
            return false;
        }
        found.countLabels(source, row);
        return true;
    }

    /** Whether the row gives the units of the headings above it. */
    static boolean isUnits(InputTable table, InputRow row) {
        List<InputCell> cells = table.cells(row, Heading::isNumeric);
        return cells.stream().anyMatch(cell -> StatedUnit.isUnit(cell.text()) && !Phrases.isNoValue(cell.text()))
                && cells.stream().allMatch(cell -> StatedUnit.isUnit(cell.text()) || !CellValues.isFigure(cell));
    }

    static boolean isSetting(InputRow row, Supplier<@Nullable TableKind> announcement) {
        Heading setting = row.cells().size() < 2 || row.first().isFigure()
                ? null
                : Headings.setting(row.first().text()).orElse(null);
        if (setting == null) {
            return false;
        }
        TableKind announced = announcement.get();
        boolean byTitle =
                Label.keyOf(setting.title()).equals(Label.keyOf(row.first().text()));
        return (byTitle || (announced != null && announced.holdsSettings()))
                && (setting.isNumeric() ? firstFigure(row).isPresent() : byTitle);
    }

    /** The headings of a table of parameters that begins at this row, under the columns that stand above it. */
    static HeaderRow forSetting(InputRow row, List<Column> above) {
        Map<Integer, Column> columns = new TreeMap<>();
        above.forEach(column -> columns.put(column.index(), column));
        Column name = columns.computeIfAbsent(row.first().column(), at -> Column.of(at, ""));
        Column value = columns.computeIfAbsent(
                firstFigure(row).orElse(row.cells().get(1)).column(), at -> Column.of(at, ""));
        List<Heading> headings = TableKind.PARAMETERS.columns();
        return new HeaderRow(
                TableKind.PARAMETERS,
                List.copyOf(columns.values()),
                Map.of(headings.get(0), List.of(name), headings.get(1), List.of(value)));
    }

    private static Optional<InputCell> firstFigure(InputRow row) {
        return row.cells().stream().skip(1).filter(CellValues::isFigure).findFirst();
    }
}
