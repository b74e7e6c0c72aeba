package dev.traindesign.format.internal.tables;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Deals with what a file says twice: a table on two sheets, or a link in both directions. */
final class TableCopies {
    private static final String WEIGHT = "maxWeightTons";
    private static final String REVERSE_WEIGHT = "maxWeightTonsReverse";

    private TableCopies() {}

    /** Reports where another sheet's copy of a table differs. The order of rows, and of a pair's ends, is free. */
    static void compare(InputTable table, List<Entry> entries, InputTable copy, List<Entry> copied, Faults faults) {
        Map<List<String>, Deque<Entry>> unmatched = new LinkedHashMap<>();
        entries.forEach(entry -> unmatched
                .computeIfAbsent(key(entry), key -> new ArrayDeque<>(1))
                .add(entry));
        for (Entry entry : copied) {
            Entry twin = unmatched.getOrDefault(key(entry), new ArrayDeque<>(0)).poll();
            if (twin == null) {
                reportOnlyHere(entry, table, faults);
            } else {
                differences(entry, twin)
                        .forEach(field -> faults.error(disagreement(
                                entry.origin().place(field),
                                entry.text(field),
                                twin.origin().place(field),
                                twin.text(field))));
            }
        }
        unmatched.values().forEach(left -> left.forEach(entry -> reportOnlyHere(entry, copy, faults)));
    }

    private static List<String> key(Entry entry) {
        if (entry.has("from")) {
            return entry.pair();
        }
        return entry.has("id") ? List.of(entry.text("id")) : List.of(entry.text("origin"), entry.text("destination"));
    }

    private static List<String> differences(Entry entry, Entry other) {
        return entry.values().propertyNames().stream()
                .filter(field -> !field.equals("from") && !field.equals("to"))
                .filter(field -> other.has(field) && !entry.text(field).equals(other.text(field)))
                .toList();
    }

    static Fault disagreement(Place place, String value, Place otherPlace, String otherValue) {
        return new Fault(
                place,
                value,
                "This disagrees with " + otherPlace.describe() + ", which has " + Fault.printable(otherValue) + ".",
                "Make the two agree, or delete the copy that is out of date.");
    }

    private static void reportOnlyHere(Entry entry, InputTable other, Faults faults) {
        faults.error(new Fault(
                entry.origin().place(),
                String.join(" - ", key(entry)),
                "This disagrees with sheet " + other.source().name() + ", whose "
                        + other.kind().title() + " table has no such row.",
                "Make the two agree, or delete the copy that is out of date."));
    }

    /**
     * Makes one link of two rows that give its two directions, if they agree in all but the weight limit. Other
     * repeats are left for validation to refuse.
     */
    static List<Entry> joinDirections(List<Entry> links, Faults faults) {
        Map<List<String>, Entry> unpaired = new HashMap<>();
        List<Entry> joined = new ArrayList<>();
        List<Entry> returns = new ArrayList<>();
        for (Entry link : links) {
            Entry out = unpaired.remove(List.of(link.text("to"), link.text("from")));
            List<String> differences = out == null ? List.of() : differences(link, out);
            if (out == null
                    || !(differences.isEmpty()
                            || (differences.equals(List.of(WEIGHT))
                                    && !out.has(REVERSE_WEIGHT)
                                    && !link.has(REVERSE_WEIGHT)))) {
                unpaired.put(List.of(link.text("from"), link.text("to")), link);
                joined.add(link);
                continue;
            }
            if (!differences.isEmpty()) {
                out.values().set(REVERSE_WEIGHT, link.values().get(WEIGHT));
            }
            link.values().forEachEntry(out.values()::putIfAbsent);
            returns.add(link);
        }
        if (!returns.isEmpty()) {
            faults.warning(new Fault(
                    returns.get(0).origin().place(),
                    String.join(" - ", returns.get(0).pair()),
                    "Links that are listed in both directions, " + returns.size()
                            + " in all, were each read as one two-way link.",
                    returns.get(0).has("maxTrains")
                            ? "If their limits on trains hold for each direction apart, set \"Link trains counted\" to PER_DIRECTION."
                            : "Nothing needs to change."));
        }
        return joined;
    }
}
