package dev.traindesign.format.internal.tables;

import dev.traindesign.format.internal.readers.InputRow;
import dev.traindesign.format.internal.text.SizeGuard;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the sheets scanned so far hold. It warns of whatever in them belongs to no table. */
final class Findings {
    /** Comparing cells with every known heading is slow. */
    private static final int MOST_LABELS = 50_000;

    private static final int MOST_TABLES = 100;

    final List<InputTable> tables = new ArrayList<>();

    /** Lines outside the tables, which may state the units of a whole file. */
    final Map<String, List<String>> notesByFile = new HashMap<>();

    final Set<String> stationIds = new HashSet<>();

    private final Set<String> filesWithResults = new HashSet<>();
    private final Faults faults;
    private int labels;

    Findings(Faults faults) {
        this.faults = faults;
    }

    List<String> notes(SourceSheet source) {
        return notesByFile.computeIfAbsent(source.file(), file -> new ArrayList<>());
    }

    void add(InputTable table) {
        tables.add(table);
        if (tables.size() > MOST_TABLES) {
            throw SizeGuard.pastFixedLimit(table.place(), "There are", MOST_TABLES, "tables");
        }
    }

    void countLabels(SourceSheet source, InputRow row) {
        labels += row.cells().size();
        if (labels > MOST_LABELS) {
            throw SizeGuard.pastFixedLimit(
                    source.place(row.number()), "There are", MOST_LABELS, "cells in rows that look like headings");
        }
    }

    /** Reports a sheet that gave no table. */
    void skipSheet(SourceSheet source) {
        List<InputRow> rows = source.sheet().rows();
        if (rows.isEmpty() && !source.sheet().whole()) {
            if (filesWithResults.add(source.file())) {
                faults.warning(new Fault(
                        source.place(null),
                        null,
                        "Sheets called Output hold results, and were not read.",
                        "If one holds input, rename it."));
            }
        } else if (!rows.isEmpty()) {
            keepNotes(source, rows);
            faults.warning(new Fault(
                    source.place(null),
                    null,
                    "This was not read, since it shows none of an instance's tables.",
                    "If it holds one, give it the usual headings."));
        }
    }

    /** Reports rows that belong to no table, in one warning for each run of them. */
    void skip(SourceSheet source, List<InputRow> skipped) {
        for (int start = 0, end = 1; start < skipped.size(); start = end++) {
            while (end < skipped.size()
                    && skipped.get(end).number() == skipped.get(end - 1).number() + 1) {
                end++;
            }
            InputRow first = skipped.get(start);
            if (end - start > 1 || !first.first().text().startsWith("sep=")) {
                faults.warning(new Fault(
                        source.place(first.number()),
                        first.text(),
                        (end - start == 1 ? "This row belongs" : "The " + (end - start) + " rows from here belong")
                                + " to none of an instance's tables, and gave no data.",
                        "If that is wrong, put the usual headings above."));
            }
        }
        keepNotes(source, skipped);
    }

    private void keepNotes(SourceSheet source, List<InputRow> rows) {
        rows.stream()
                .filter(row -> row.cells().size() <= 2)
                .forEach(row -> notes(source).add(row.text()));
    }
}
