package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.internal.fields.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The steps from sheets to an instance: find the tables, choose among them, filter their rows, read their values. */
final class TableReader {
    private static final int MOST_SETTINGS = 1000;

    private final TableInstance instance;
    private final boolean importing;
    private final Predicate<Heading> needed;
    private final SizeGuard limits;
    private final Faults faults;
    private final Findings found;

    /** For each kind, the tables to read: one list of copies from each file. */
    private final Map<TableKind, List<List<InputTable>>> chosen = new EnumMap<>(TableKind.class);

    /** An import may lack whatever can be assumed. */
    TableReader(TableInstance instance, boolean importing, SizeGuard limits, Faults faults) {
        this.instance = instance;
        this.importing = importing;
        this.needed = importing ? Heading::isEssential : Heading::isRequired;
        this.limits = limits;
        this.faults = faults;
        this.found = new Findings(faults);
    }

    void read(List<SourceSheet> sources) {
        sources.forEach(source -> SheetScanner.scan(source, found));
        Arrays.stream(TableKind.values()).forEach(this::choose);
        filterRows();
        List<InputTable> all = tables(TableKind.values());
        all.stream()
                .flatMap(table -> table.source().sheet().remarks().stream()
                        .map(remark -> new Fault(
                                table.source().place(remark.place().row()), null, remark.message(), remark.remedy())))
                .distinct()
                .forEach(faults::warning);
        TableValues values = new TableValues(all, new UnitConverter(found.notesByFile, faults), needed, faults);
        // Stations come first, so their ids are known when the other tables name them.
        TableKind.lists().forEach(kind -> readList(kind, values));
        tables(TableKind.PARAMETERS, TableKind.OPTIONS)
                .forEach(table -> instance.settings().read(table, values, faults));
        tables(TableKind.LINKS).forEach(table -> instance.settings().readDirections(table, faults));
    }

    private List<InputTable> tables(TableKind... kinds) {
        return Arrays.stream(kinds)
                .flatMap(kind -> chosen.getOrDefault(kind, List.of()).stream())
                .flatMap(List::stream)
                .toList();
    }

    private void choose(TableKind kind) {
        TableChoice choice = new TableChoice(needed, faults);
        chosen.put(
                kind,
                choice.among(found.tables.stream()
                        .filter(table -> table.kind() == kind)
                        .toList()));
        choice.unusable().forEach(instance::found);
    }

    private void filterRows() {
        Set<String> named = new HashSet<>();
        for (InputTable table : tables(TableKind.BLOCKS, TableKind.LINKS, TableKind.CREW_SEGMENTS)) {
            table.rows().stream()
                    .map(table::ends)
                    .filter(ends -> ends.size() == 2)
                    .forEach(named::addAll);
        }
        Set<String> listed = new HashSet<>();
        for (InputTable table : tables(TableKind.STATIONS)) {
            useIdsThatAreNamed(table, named);
            filter(table, named);
            table.rows().forEach(row -> table.cells(row, Heading::isEssential).forEach(id -> listed.add(id.text())));
        }
        tables(TableKind.values()).stream()
                .filter(table -> table.kind() != TableKind.STATIONS)
                .forEach(table -> filter(table, listed));
    }

    /** Of a column of codes and one of names, the ids are those that the other tables use. */
    private static void useIdsThatAreNamed(InputTable stations, Set<String> named) {
        Heading id = TableKind.STATIONS.columns().get(0);
        Stream.concat(
                        Stream.of(stations.column(id.field())),
                        stations.columns().stream().filter(column -> column.distance(id) != Label.UNLIKE))
                .filter(column -> stations.reads(column.index())
                        || !stations.source().mapping().columns().containsValue(id.field()))
                .max(Comparator.comparingLong(column -> stations.rows().stream()
                        .map(row -> row.cell(column.index()))
                        .filter(cell -> cell != null && named.contains(cell.text()))
                        .count()))
                .ifPresent(column -> stations.use(id, column));
    }

    private void filter(InputTable table, Set<String> stations) {
        table.headings().stream()
                .filter(heading ->
                        (!importing && heading.need() == Heading.Need.IMPORT_ONLY) || holdsNoFlags(table, heading))
                .forEach(table::leaveOut);
        found.notes(table.source()).addAll(RowFilter.apply(table, stations, faults));
        if (table.kind().holdsSettings() && table.rows().size() > MOST_SETTINGS) {
            throw SizeGuard.pastFixedLimit(table.place(), "There are", MOST_SETTINGS, "parameters");
        }
        // A link may be listed in both directions.
        limits.checkCount(
                table.kind().field(), table.rows().size() / (table.kind() == TableKind.LINKS ? 2 : 1), table::place);
        instance.found(table);
    }

    /** A column called Terminal or Crew may as well hold names. */
    private static boolean holdsNoFlags(InputTable table, Heading heading) {
        return heading.kind().equals(Kind.FLAG)
                && table.rows().stream()
                        .map(row -> table.cell(row, heading.field()))
                        .noneMatch(cell ->
                                cell != null && Phrases.yesOrNo(cell.text()).isPresent());
    }

    private void readList(TableKind kind, TableValues values) {
        Set<String> stationIds = instance.entries(TableKind.STATIONS).stream()
                .map(station -> station.text("id"))
                .collect(Collectors.toSet());
        List<Entry> entries = new ArrayList<>();
        for (List<InputTable> copies : chosen.getOrDefault(kind, List.of())) {
            InputTable fullest = Collections.max(
                    copies, Comparator.comparingInt(table -> table.headings().size()));
            List<Entry> read = values.entries(fullest, stationIds);
            copies.stream()
                    .filter(copy -> !copy.equals(fullest))
                    .forEach(
                            copy -> TableCopies.compare(fullest, read, copy, values.entries(copy, stationIds), faults));
            entries.addAll(read);
        }
        instance.entries(kind).addAll(kind == TableKind.LINKS ? TableCopies.joinDirections(entries, faults) : entries);
        limits.checkCount(kind.field(), instance.entries(kind).size(), () -> instance.place(kind));
    }
}
