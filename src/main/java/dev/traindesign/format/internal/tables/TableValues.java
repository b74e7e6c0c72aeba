package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.IntNode;

/** Reads the cells of the chosen tables as the values of JSON fields. A faulty or empty cell gives none. */
final class TableValues {
    private final Map<String, CellValues> cellsByFile = new HashMap<>();
    private final UnitConverter units;
    private final Predicate<Heading> needed;
    private final Faults faults;

    /** @param needed the headings under which no cell may be empty */
    TableValues(List<InputTable> tables, UnitConverter units, Predicate<Heading> needed, Faults faults) {
        this.units = units;
        this.needed = needed;
        this.faults = faults;
        for (InputTable table : tables) {
            Set<Heading> seen = new HashSet<>();
            List<Heading> headings = table.headings();
            for (InputRow row : table.rows()) {
                for (Heading column : headings) {
                    Heading heading = column.field().equals("value")
                            ? TableSettings.named(table, row).orElse(column)
                            : column;
                    InputCell cell = table.cell(row, column.field());
                    if (cell != null && heading.isNumeric()) {
                        cells(table).see(cell, heading, () -> table.origin(row).place(column.field()));
                        if (seen.add(heading)) {
                            units.see(table, row, heading, cell);
                        }
                    }
                }
            }
        }
    }

    private CellValues cells(InputTable table) {
        return cellsByFile.computeIfAbsent(
                table.source().file(),
                file -> new CellValues(table.source().sheet().commaSeparated(), faults));
    }

    /** An id written as 262.0 stands for 262, unless it is among the given ids of stations as it is. */
    List<Entry> entries(InputTable table, Set<String> stationIds) {
        List<Entry> entries = new ArrayList<>();
        List<Heading> headings = table.headings();
        boolean numericIds = table.rows().stream().allMatch(row -> hasPointZero(table.cell(row, "id")));
        for (InputRow row : table.rows()) {
            Entry entry = new Entry(table.origin(row));
            for (Heading heading : headings) {
                String field = heading.field();
                InputCell cell = table.cell(row, field);
                if (cell != null
                        && heading.isText()
                        && hasPointZero(cell)
                        && (field.equals("id") ? numericIds : !stationIds.contains(cell.text()))) {
                    entry.values()
                            .put(field, cell.text().substring(0, cell.text().length() - ".0".length()));
                } else {
                    value(table, row, field, heading, entry.figure("cars").intValue())
                            .ifPresent(value -> entry.values().set(field, value));
                }
            }
            entries.add(entry);
        }
        return entries;
    }

    private static boolean hasPointZero(@Nullable InputCell cell) {
        return cell != null && cell.kind() == InputCell.Kind.UNTYPED && CellValues.isWholeWithPoint(cell.text());
    }

    /** The value in the column of a field, read as the heading says. */
    Optional<JsonNode> value(InputTable table, InputRow row, String field, Heading heading, int cars) {
        InputCell cell = table.cell(row, field);
        Supplier<Place> place = () -> table.origin(row).place(field);
        if (cell == null || (!needed.test(heading) && !heading.isText() && Phrases.isNoValue(cell.text()))) {
            if (needed.test(heading)) {
                faults.error(new Fault(
                        place.get(), null, "\"" + heading.title() + "\" is empty.", "Fill it in, or remove the row."));
            }
            return Optional.empty();
        }
        if (heading.kind() instanceof Kind.MinuteOfCycle) {
            Column column = table.column(field);
            return TimeCells.ofDay(cell, column.text() + " " + column.unit(), place, faults);
        }
        Optional<JsonNode> span = TimeCells.span(cell, heading);
        if (span.isPresent()) {
            return span;
        }
        CellValues cells = cells(table);
        if (heading.isNumeric()) {
            Optional<BigDecimal> figure = Optional.ofNullable(cells.figure(cell, heading, place))
                    .map(written -> units.convert(written, table, row, heading, cell, cars));
            return heading.isCount()
                    ? figure.map(value -> cells.count(value, cell, heading, place))
                            .map(IntNode::valueOf)
                    : figure.map(DecimalNode::valueOf);
        }
        return Optional.ofNullable(cells.text(cell, place))
                .flatMap(text -> WordCells.read(text, heading.kind(), place, faults));
    }
}
