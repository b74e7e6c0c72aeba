package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.SpreadsheetInput;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.format.internal.validation.UnvalidatedInstance;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The instance that a file's tables spell, not yet validated, and the cell that each of its values came from. */
public final class TableInstance {
    private final Map<TableKind, TableValues> lists = new EnumMap<>(TableKind.class);
    private final TableSettings settings;

    public static UnvalidatedInstance read(byte[] bytes, SizeGuard limits, Faults faults) {
        FoundTables found = new FoundTables(limits, faults);
        SpreadsheetInput.scan(bytes, limits, found, faults);
        return new TableInstance(found, faults).unvalidated();
    }

    private TableInstance(FoundTables found, Faults faults) {
        Map<TableKind, List<InputTable>> tables = found.bySection();
        CellValues cells = new CellValues(found.isCommaSeparated(), faults);
        tables.values().forEach(copies -> copies.forEach(table -> showFigures(table, cells)));
        List<InputTable> settingTables = new ArrayList<>();
        // Stations come first, so their ids are known when the other tables name them.
        tables.forEach((section, copies) -> {
            if (section.holdsSettings()) {
                settingTables.addAll(copies);
            } else if (!copies.isEmpty()) {
                lists.put(section, agreed(copies, cells, faults));
            }
        });
        settings = new TableSettings(settingTables, cells, faults);
    }

    private static void showFigures(InputTable table, CellValues cells) {
        List<Heading> columns = table.section().columns();
        for (InputTable.Row row : table.rows()) {
            for (int i = 1; i < columns.size(); i++) {
                Heading heading = table.section().holdsSettings()
                        ? TableSettings.named(row).orElse(null)
                        : columns.get(i);
                InputCell cell = row.cell(i);
                int index = i;
                if (cell != null && heading != null && !heading.isText()) {
                    cells.see(cell, () -> table.place(row, index));
                }
            }
        }
    }

    /** The copy with the most columns, once the others have been held against it. */
    private TableValues agreed(List<InputTable> copies, CellValues cells, Faults faults) {
        Set<String> stationIds = new HashSet<>(items(TableKind.STATIONS, row -> row.text(0)));
        InputTable fullest = Collections.max(copies, Comparator.comparingLong(InputTable::columnCount));
        TableValues values = new TableValues(fullest, cells, stationIds, faults);
        for (InputTable copy : copies) {
            if (!copy.equals(fullest)) {
                values.compareWith(new TableValues(copy, cells, stationIds, faults), faults);
            }
        }
        return values;
    }

    private UnvalidatedInstance unvalidated() {
        return new UnvalidatedInstance(
                instance(),
                new TablePlaces(lists.values().stream().map(TableValues::table).toList(), settings::place));
    }

    private Instance instance() {
        return new Instance(
                settings.name(),
                items(
                        TableKind.STATIONS,
                        row -> new Station(
                                row.text(0),
                                row.figure(1),
                                row.optionalFigure(2),
                                row.optionalFigure(3),
                                row.optionalFigure(4),
                                row.optionalFigure(5))),
                items(
                        TableKind.LINKS,
                        row -> new Link(
                                row.text(0), row.text(1), row.figure(2), row.figure(3), row.figure(4), row.count(5))),
                items(TableKind.CREW_SEGMENTS, row -> new CrewSegment(row.text(0), row.text(1))),
                items(
                        TableKind.BLOCKS,
                        row -> new Block(
                                row.text(0), row.text(1), row.text(2), row.count(3), row.figure(4), row.figure(5))),
                settings.costs(),
                settings.limits());
    }

    private <T> List<T> items(TableKind section, Function<TableValues.Values, T> item) {
        TableValues values = lists.get(section);
        return values == null ? List.of() : values.map(item);
    }
}
