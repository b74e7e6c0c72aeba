package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputCell;
import dev.traindesign.format.internal.readers.RowSink;
import dev.traindesign.format.internal.readers.SheetSink;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The tables of a whole CSV file or workbook. A workbook may hold a section's table on more than one sheet. */
final class FoundTables implements SheetSink {
    private static final int MOST_SHEETS = 200;
    private static final int MOST_TABLES = 100;
    private static final int MOST_SETTINGS = 1000;
    private static final int MOST_LABELS = 50_000;

    private static final Set<String> KNOWN_KEYS = Stream.concat(
                    Arrays.stream(TableKind.values()).flatMap(section -> section.columns().stream()),
                    TableKind.SETTINGS.stream())
            .flatMap(heading -> heading.keys().stream())
            .collect(Collectors.toUnmodifiableSet());

    private final SizeGuard limits;
    private final Faults faults;
    private final List<InputTable> tables = new ArrayList<>();
    private final List<HeaderRow> incomplete = new ArrayList<>();
    private boolean commaSeparated;
    private int sheets;
    private int labels;
    private long characters;
    private long cells;

    FoundTables(SizeGuard limits, Faults faults) {
        this.limits = limits;
        this.faults = faults;
    }

    @Override
    public boolean isHeading(String text) {
        return KNOWN_KEYS.contains(Heading.key(text));
    }

    @Override
    public RowSink csv(char separator) {
        commaSeparated = separator == ',';
        return new SheetScanner(this, null, commaSeparated, faults);
    }

    boolean isCommaSeparated() {
        return commaSeparated;
    }

    @Override
    public @Nullable RowSink sheet(String name) {
        if (++sheets > MOST_SHEETS) {
            throw SizeGuard.pastFixedLimit(Place.WHOLE_INPUT, "The workbook has", MOST_SHEETS, "sheets");
        }
        return startsWith(name, "output") ? null : new SheetScanner(this, Fault.printable(name), false, faults);
    }

    private static boolean startsWith(String name, String word) {
        return name.strip().regionMatches(true, 0, word, 0, word.length());
    }

    void add(InputTable table) {
        tables.add(table);
        if (tables.size() > MOST_TABLES) {
            throw SizeGuard.pastFixedLimit(table.place(), "There are", MOST_TABLES, "tables");
        }
    }

    void incomplete(HeaderRow header) {
        incomplete.add(header);
    }

    /** Counts the cells of a row that is not plainly data: comparing them with every known heading is slow. */
    void countLabels(int count, Place place) {
        labels += count;
        if (labels > MOST_LABELS) {
            throw new InputTooLargeException(new Fault(
                    place,
                    null,
                    String.format(Locale.ROOT, "More than %,d cells lie outside the tables.", MOST_LABELS),
                    "Move other material to a file of its own."));
        }
    }

    /** Holds a table that has gained a row to the limits. */
    void count(InputTable table, InputTable.Row row) {
        limits.checkCount(table.section().field(), table.rows().size(), () -> table.place(row));
        if (table.section().holdsSettings() && table.rows().size() > MOST_SETTINGS) {
            throw SizeGuard.pastFixedLimit(table.place(row), "There are", MOST_SETTINGS, "parameters");
        }
        cells += row.cells().size();
        if (cells > limits.maxValues()) {
            throw SizeGuard.tooLarge(table.place(row), "The tables have", limits.maxValues(), "cells");
        }
        for (InputCell cell : row.cells()) {
            characters += cell == null ? 0 : cell.text().length();
        }
        if (characters > limits.maxCharacters()) {
            throw SizeGuard.tooLarge(table.place(row), "The tables have", limits.maxCharacters(), "characters");
        }
    }

    /** The tables to read for each section, with a fault for each section that has none. */
    Map<TableKind, List<InputTable>> bySection() {
        if (tables.isEmpty() && incomplete.isEmpty()) {
            faults.error(
                    new Fault(
                            Place.WHOLE_INPUT,
                            null,
                            "None of an instance's tables was found.",
                            "Send JSON, or a CSV file or workbook with the tables Network Nodes, Blocks, Network, Crew Segments and Parameters, each with its row of headings."));
            faults.throwIfAny();
        }
        incomplete.forEach(
                header -> header.missingColumns().forEach(mayBeNotes(header) ? faults::warning : faults::error));
        Map<TableKind, List<InputTable>> chosen = new EnumMap<>(TableKind.class);
        for (TableKind section : TableKind.values()) {
            List<InputTable> candidates = choose(section);
            chosen.put(section, candidates);
            if (candidates.isEmpty() && section != TableKind.OPTIONS) {
                reportMissing(section);
            }
        }
        return chosen;
    }

    /** Notes about a table can look like part of its headings. A copy on an input sheet of its own is no note. */
    private boolean mayBeNotes(HeaderRow header) {
        return tables.stream()
                .filter(table -> table.section() == header.section())
                .anyMatch(table -> Objects.equals(table.sheet(), header.sheet()) || !isInput(header.sheet()));
    }

    private void reportMissing(TableKind section) {
        String headings = section.columns().stream()
                .filter(Heading::required)
                .map(Heading::title)
                .collect(Collectors.joining(" | "));
        if (incomplete.stream().noneMatch(header -> header.section() == section)) {
            faults.error(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "The " + section.title() + " table is missing.",
                    "Add it, under the headings " + headings + ", or check whether the file was cut short."));
        }
    }

    /** A sheet that is named as input outranks one such as "Scratch" or "Last year". */
    private List<InputTable> choose(TableKind section) {
        List<InputTable> candidates =
                tables.stream().filter(table -> table.section() == section).toList();
        boolean named = candidates.stream().anyMatch(table -> isInput(table.sheet()));
        List<InputTable> chosen = new ArrayList<>();
        for (InputTable table : candidates) {
            Optional<InputTable> twin = chosen.stream()
                    .filter(other -> Objects.equals(other.sheet(), table.sheet()))
                    .findFirst();
            if (named && !isInput(table.sheet())) {
                faults.warning(new Fault(
                        table.place(),
                        null,
                        "This " + section.title() + " table was not read, since an input sheet has one.",
                        "If it is the one to use, copy it there."));
            } else if (twin.isPresent() && !section.holdsSettings()) {
                faults.error(new Fault(
                        table.place(),
                        null,
                        "This is a second " + section.title() + " table, after the one at "
                                + twin.get().place().describe() + ".",
                        "Join the two, or remove one."));
            } else {
                chosen.add(table);
            }
        }
        return chosen;
    }

    private static boolean isInput(@Nullable String sheet) {
        return sheet == null || startsWith(sheet, "input") || TableKind.titled(sheet) != null;
    }
}
