package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.columns.Heading;
import dev.traindesign.format.internal.columns.Label;
import dev.traindesign.format.internal.columns.Phrases;
import dev.traindesign.format.internal.columns.TableKind;
import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses which of the tables that were found are read, and reports the others. */
final class TableChoice {
    private static final List<String> CREW_WORDS = List.of("crew", "crews", "home", "away", "node1", "node2", "1", "2");

    private final Predicate<Heading> needed;
    private final Faults faults;
    private final List<InputTable> unusable = new ArrayList<>();

    /** @param needed the headings that a table must have */
    TableChoice(Predicate<Heading> needed, Faults faults) {
        this.needed = needed;
        this.faults = faults;
    }

    /** The tables to read among those of one kind: a list from each file, in which those on different sheets are copies. */
    List<List<InputTable>> among(List<InputTable> found) {
        List<InputTable> tables = new ArrayList<>(found);
        drop(tables, TableChoice::isVague, "it is not clear what it lists");
        keep(tables, table -> table.naming() == InputTable.Naming.MAPPED, "the mapping names another");
        keep(tables, table -> !isSetAside(table), "its title sets it aside");
        keep(
                tables,
                table -> table.kind() != TableKind.CREW_SEGMENTS || speaksOfCrews(table),
                "another is plainly the crews'");
        keep(
                tables,
                table -> table.naming() != InputTable.Naming.NONE
                        || table.header().has(needed),
                "it lacks some of the columns");
        List<List<InputTable>> files = tables.stream()
                .collect(Collectors.groupingBy(
                        table -> table.source().file(), TreeMap::new, Collectors.toCollection(ArrayList::new)))
                .values()
                .stream()
                .map(this::inOneFile)
                .filter(copies -> !copies.isEmpty())
                .toList();
        files.stream()
                .skip(1)
                .forEach(copies -> reportFurtherFile(copies.get(0), files.get(0).get(0)));
        return files;
    }

    /** The tables that were reported because they lack a column. */
    List<InputTable> unusable() {
        return unusable;
    }

    /** Exports that are alike are parts of one table. Others may well overlap. */
    private void reportFurtherFile(InputTable table, InputTable first) {
        String message = "Both this and " + first.source().name() + " hold a "
                + table.kind().title() + " table";
        if (table.kind().holdsSettings() || table.naming() == InputTable.Naming.MAPPED) {
            return;
        } else if (table.hasColumnsOf(first)) {
            faults.warning(new Fault(
                    table.place(),
                    null,
                    message + ", and the rows of both were read.",
                    "If one replaces the other, leave that out."));
        } else {
            faults.error(new Fault(
                    table.place(), null, message + ".", "In a mapping, name the table of each file that counts."));
        }
    }

    private List<InputTable> inOneFile(List<InputTable> tables) {
        keep(
                tables,
                table -> table.source().isInput() || table.naming() == InputTable.Naming.MAPPED,
                "an input sheet has one");
        List<InputTable> whole =
                tables.stream().filter(table -> table.header().has(needed)).toList();
        if (whole.isEmpty()) {
            reportMissingColumns(Collections.max(
                    tables, Comparator.comparingInt(table -> table.header().found())));
            return List.of();
        }
        // Notes about a table can look like part of its headings. A copy on an input sheet of its own is no note.
        tables.stream()
                .filter(table -> !whole.contains(table)
                        && table.naming() == InputTable.Naming.TITLED
                        && table.source().isInput())
                .filter(table -> whole.stream().noneMatch(other -> onOneSheet(table, other)))
                .forEach(this::reportMissingColumns);
        keep(tables, whole::contains, "it lacks some of the columns");
        if (!whole.get(0).kind().holdsSettings()) {
            drop(
                    tables,
                    table -> !table.caption().isEmpty()
                            && table.naming() != InputTable.Naming.TITLED
                            && whole.stream()
                                    .anyMatch(other ->
                                            onOneSheet(table, other) && other.naming() == InputTable.Naming.TITLED),
                    "another has the plain title");
            List<InputTable> all = List.copyOf(tables);
            tables.removeIf(table -> isSecond(table, all));
        }
        tables.forEach(this::reportDoubts);
        return tables;
    }

    private static boolean isSetAside(InputTable table) {
        return table.naming() != InputTable.Naming.MAPPED
                && Stream.concat(Stream.of(table.caption()), table.source().titles().stream())
                        .anyMatch(Phrases::setsAside);
    }

    /** Many tables have a From and a To. Further columns, and no word of crews, make it some other one. */
    private static boolean isVague(InputTable table) {
        if (table.kind() == TableKind.CREW_SEGMENTS) {
            return !speaksOfCrews(table) && table.columns().size() > 2;
        }
        return table.naming() == InputTable.Naming.NONE
                && !table.header().has(Heading::isEssential)
                && table.header().found() <= 2;
    }

    private static boolean speaksOfCrews(InputTable table) {
        return table.naming() != InputTable.Naming.NONE
                || table.columns().stream()
                        .anyMatch(column -> !Collections.disjoint(Label.words(column.text()), CREW_WORDS));
    }

    private static boolean onOneSheet(InputTable one, InputTable other) {
        return Objects.equals(one.source().name(), other.source().name());
    }

    /** Drops the tables that fail the test, if any passes it. */
    private void keep(List<InputTable> tables, Predicate<InputTable> better, String reason) {
        if (tables.stream().anyMatch(better)) {
            drop(tables, better.negate(), reason);
        }
    }

    private void drop(List<InputTable> tables, Predicate<InputTable> worse, String reason) {
        for (InputTable table : tables.stream().filter(worse).toList()) {
            tables.remove(table);
            faults.warning(new Fault(
                    table.place(),
                    table.caption().isEmpty() ? headings(table) : table.caption(),
                    "This table was not read, since " + reason + ".",
                    "If it is the " + table.kind().title()
                            + " table to use, give it that title and remove any other."));
        }
    }

    private static String headings(InputTable table) {
        return table.columns().stream().map(Column::text).collect(Collectors.joining(" | "));
    }

    private boolean isSecond(InputTable table, List<InputTable> tables) {
        InputTable first = tables.stream()
                .filter(other -> onOneSheet(table, other))
                .findFirst()
                .orElseThrow();
        if (!first.equals(table)) {
            faults.error(new Fault(
                    table.place(),
                    null,
                    "This is a second " + table.kind().title() + " table, after the one at "
                            + first.place().describe() + ".",
                    "Join the two, or remove one."));
        }
        return !first.equals(table);
    }

    private void reportDoubts(InputTable table) {
        boolean otherTitle = !table.caption().isEmpty() || table.source().name() != null;
        if (isSetAside(table) || (table.kind() == TableKind.CREW_SEGMENTS && !speaksOfCrews(table) && otherTitle)) {
            faults.warning(new Fault(
                    table.place(),
                    table.caption().isEmpty() ? headings(table) : table.caption(),
                    "Despite its title, this was read as the " + table.kind().title()
                            + " table, since there is no other.",
                    "If it is something else, add the right one."));
        }
        table.header().candidates().forEach((heading, columns) -> {
            // Of a code and a name, either will do.
            if (columns.size() > 1
                    && (heading.isNumeric() || columns.get(0).is(columns.get(1).text()))) {
                faults.error(new Fault(
                        table.place(columns.get(1)),
                        columns.get(1).text(),
                        "Both this column and column "
                                + InputCell.letter(columns.get(0).index()) + " could be \"" + heading.title() + "\".",
                        "Remove or rename one of the two."));
            }
        });
    }

    private void reportMissingColumns(InputTable table) {
        unusable.add(table);
        List<String> unknown = table.columns().stream()
                .filter(column -> !table.reads(column.index()) && !column.is(RowFilter.IGNORED_COLUMN))
                .map(column -> Fault.printable(column.text()))
                .toList();
        for (Heading heading : table.header().missing(needed)) {
            faults.error(new Fault(
                    table.place(),
                    null,
                    "The " + table.kind().title() + " table has no column \"" + heading.title() + "\".",
                    Spelling.nearest(heading.title(), unknown)
                            .map(name -> "Add it, or rename \"" + name + "\" if that is the one.")
                            .orElse(
                                    heading.isEssential()
                                            ? "Add it."
                                            : "Add it, or import the file to have it assumed.")));
        }
    }
}
