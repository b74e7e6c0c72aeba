package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The values of one table of stations, blocks, links or crew segments. A faulty or empty cell has none. */
final class TableValues {
    private final InputTable table;
    private final List<List<@Nullable Object>> values = new ArrayList<>();

    /** An id written as 262.0 stands for 262, unless it is among the given ids of stations as it is. */
    TableValues(InputTable table, CellValues cells, Set<String> stationIds, Faults faults) {
        this.table = table;
        List<Heading> columns = table.section().columns();
        boolean numericIds = table.rows().stream().allMatch(row -> hasPointZero(row.cell(0)));
        for (InputTable.Row row : table.rows()) {
            @Nullable Object[] read = new Object[columns.size()];
            for (int i = 0; i < read.length; i++) {
                Heading column = columns.get(i);
                InputCell cell = row.cell(i);
                int index = i;
                Supplier<Place> place = () -> table.place(row, index);
                if (cell != null
                        && column.isText()
                        && hasPointZero(cell)
                        && (column.field().equals("id") ? numericIds : !stationIds.contains(cell.text()))) {
                    read[i] = cell.text().substring(0, cell.text().length() - ".0".length());
                } else if (cell != null || column.required()) {
                    read[i] = read(column, cell, cells, place);
                }
            }
            values.add(Arrays.asList(read));
        }
        if (table.section() == TableKind.STATIONS && values.size() > 1) {
            dropTotal(faults);
        }
    }

    /** Under the stations, a row of totals looks just like a station called Total. Its figure gives it away. */
    private void dropTotal(Faults faults) {
        int last = values.size() - 1;
        Values total = new Values(values.get(last));
        if (Heading.meansTotal(total.text(0))
                && total.figure(1).signum() > 0
                && total.figure(1)
                                .compareTo(map(row -> row.figure(1)).stream()
                                        .limit(last)
                                        .reduce(BigDecimal.ZERO, BigDecimal::add))
                        == 0) {
            values.remove(last);
            faults.warning(new Fault(
                    table.place(table.rows().get(last)),
                    total.text(0),
                    "This row adds up those above it, and was skipped.",
                    "If it is a station, move it up or rename it."));
        }
    }

    static @Nullable Object read(Heading heading, @Nullable InputCell cell, CellValues cells, Supplier<Place> place) {
        return switch (heading.content()) {
            case TEXT -> cells.text(cell, heading.title(), place);
            case COUNT -> cells.count(cell, heading.title(), place);
            case FIGURE -> cells.figure(cell, heading.title(), place);
        };
    }

    private static boolean hasPointZero(@Nullable InputCell cell) {
        return cell != null && cell.kind() == InputCell.Kind.UNTYPED && CellValues.isWholeWithPoint(cell.text());
    }

    InputTable table() {
        return table;
    }

    /** One item from each row. */
    <T> List<T> map(Function<Values, T> item) {
        return values.stream().map(Values::new).map(item).toList();
    }

    /** A row's values. Those that are missing were reported, and stand in as blanks. */
    record Values(List<@Nullable Object> values) {
        String text(int index) {
            return values.get(index) instanceof String text ? text : "";
        }

        int count(int index) {
            return values.get(index) instanceof Integer count ? count : 0;
        }

        BigDecimal figure(int index) {
            return Objects.requireNonNullElse(optionalFigure(index), BigDecimal.ZERO);
        }

        @Nullable
        BigDecimal optionalFigure(int index) {
            return values.get(index) instanceof BigDecimal figure ? figure : null;
        }
    }

    /** Reports where another sheet's copy of this table differs. The order of rows, and of a pair's ends, is free. */
    void compareWith(TableValues copy, Faults faults) {
        Map<String, Deque<Integer>> unmatched = new LinkedHashMap<>();
        for (int row = 0; row < values.size(); row++) {
            unmatched.computeIfAbsent(key(row), key -> new ArrayDeque<>(1)).add(row);
        }
        for (int row = 0; row < copy.values.size(); row++) {
            Deque<Integer> candidates = unmatched.get(copy.key(row));
            if (candidates == null || candidates.isEmpty()) {
                copy.reportOnlyHere(row, this, faults);
            } else {
                compareRow(candidates.remove(), copy, row, faults);
            }
        }
        unmatched.values().forEach(rows -> rows.forEach(row -> reportOnlyHere(row, copy, faults)));
    }

    private void compareRow(int row, TableValues copy, int copyRow, Faults faults) {
        for (int i = keyColumns(); i < values.get(row).size(); i++) {
            Object own = values.get(row).get(i);
            Object other = copy.values.get(copyRow).get(i);
            if (own != null && other != null && !own.equals(other)) {
                faults.error(disagreement(
                        copy.table.place(copy.table.rows().get(copyRow), i),
                        other,
                        table.place(table.rows().get(row), i),
                        own));
            }
        }
    }

    static Fault disagreement(Place place, Object value, Place otherPlace, Object otherValue) {
        return new Fault(
                place,
                value.toString(),
                "This disagrees with " + otherPlace.describe() + ", which has " + Fault.printable(otherValue.toString())
                        + ".",
                "Make the two agree, or delete the copy that is out of date.");
    }

    private void reportOnlyHere(int row, TableValues other, Faults faults) {
        faults.error(new Fault(
                table.place(table.rows().get(row)),
                key(row).replace("\n", " - "),
                "This disagrees with sheet " + other.table.sheet() + ", whose "
                        + table.section().title() + " table has no such row.",
                "Make the two agree, or delete the copy that is out of date."));
    }

    private int keyColumns() {
        return table.section() == TableKind.LINKS || table.section() == TableKind.CREW_SEGMENTS ? 2 : 1;
    }

    private String key(int row) {
        return IntStream.range(0, keyColumns())
                .mapToObj(new Values(values.get(row))::text)
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
