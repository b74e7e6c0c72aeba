package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.StatedUnit;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.InputRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One or two rows, read as the headings of one kind of table.
 *
 * @param candidates for each heading that it has, the columns that may be it
 */
record HeaderRow(TableKind kind, List<Column> columns, Map<Heading, List<Column>> candidates) {
    static List<Column> columns(InputRow row) {
        return row.cells().stream()
                .map(cell -> Column.of(cell.column(), cell.text()))
                .toList();
    }

    /** An upper heading stands over the columns up to the next one. Either row may name a column, or both together. */
    static List<Column> columns(InputRow upper, InputRow lower) {
        NavigableMap<Integer, Column> columns = new TreeMap<>();
        columns(upper).forEach(column -> columns.put(column.index(), column));
        NavigableMap<Integer, Column> groups = new TreeMap<>(columns);
        for (InputCell cell : lower.cells()) {
            Map.Entry<Integer, Column> group = groups.floorEntry(cell.column());
            String above = group == null || group.getValue().text().equals(cell.text())
                    ? ""
                    : group.getValue().text();
            String both = (above + " " + cell.text()).strip();
            Stream<String> readings = Stream.of(both, cell.text(), StatedUnit.isUnit(cell.text()) ? above : both);
            columns.put(
                    cell.column(),
                    new Column(cell.column(), both, readings.map(Label::of).toList(), ""));
        }
        return List.copyOf(columns.values());
    }

    /** The kind that the columns fit best. A title settles a doubt, but does not overrule a full set of headings. */
    static HeaderRow best(List<Column> columns, @Nullable TableKind announced, TableMapping mapping) {
        return Collections.max(
                Arrays.stream(TableKind.values())
                        .filter(kind -> mapping.kind() == null || mapping.kind() == kind)
                        .map(kind -> of(kind, columns, mapping))
                        .toList(),
                Comparator.comparing((HeaderRow header) -> header.kind == announced
                                ? header.has(Heading::isEssential)
                                : header.kind != TableKind.CREW_SEGMENTS && header.has(Heading::isRequired))
                        .thenComparing(HeaderRow::found)
                        .thenComparing(header -> header.kind == announced)
                        .thenComparing(header -> header.has(Heading::isEssential)));
    }

    private static HeaderRow of(TableKind kind, List<Column> columns, TableMapping mapping) {
        Map<Heading, List<Column>> candidates = new LinkedHashMap<>();
        Set<String> settled = columns.stream()
                .map(column -> mapping.columns().getOrDefault(column.text(), ""))
                .collect(Collectors.toSet());
        for (Column column : columns) {
            String mapped = mapping.columns().get(column.text());
            kind.columns().stream()
                    .filter(heading -> mapped == null
                            ? column.distance(heading) != Label.UNLIKE && !settled.contains(heading.field())
                            : heading.field().equals(mapped))
                    .min(Comparator.comparingInt(column::distance))
                    .ifPresent(heading -> candidates
                            .computeIfAbsent(heading, key -> new ArrayList<>())
                            .add(column));
        }
        candidates.replaceAll(HeaderRow::likeliest);
        return new HeaderRow(kind, columns, candidates);
    }

    /** Figures that need no conversion come first, and then a column in the competition's own words. */
    private static List<Column> likeliest(Heading heading, List<Column> columns) {
        List<Column> fit = preferring(columns, column -> {
            StatedUnit stated = StatedUnit.of(column.text(), heading.measure());
            return !stated.unfit()
                    && !stated.perCar()
                    && stated.units().stream()
                            .allMatch(unit -> unit == heading.measure().unit());
        });
        return preferring(
                preferring(fit, column -> column.is(heading.title())),
                column -> column.is(heading.field()) || !heading.isNumeric());
    }

    private static List<Column> preferring(List<Column> columns, Predicate<Column> better) {
        List<Column> preferred =
                columns.size() == 1 ? columns : columns.stream().filter(better).toList();
        return preferred.isEmpty() ? columns : preferred;
    }

    boolean isDoubtful() {
        return found() < 2 || !has(Heading::isEssential);
    }

    int found() {
        return candidates.size();
    }

    boolean has(Predicate<Heading> needed) {
        return missing(needed).isEmpty();
    }

    List<Heading> missing(Predicate<Heading> needed) {
        return kind.columns().stream()
                .filter(needed)
                .filter(heading -> !candidates.containsKey(heading))
                .toList();
    }
}
