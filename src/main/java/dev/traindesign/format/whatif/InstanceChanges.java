package dev.traindesign.format.whatif;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.internal.json.InstanceEntries;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Applies changes that are shaped like an instance, with only what differs. They are merged into the instance's JSON,
 * which is then read like any other: so every field can be changed, and is checked as usual.
 */
public final class InstanceChanges {
    private static final String REMOVE = "remove";
    private static final String WEIGHT = "maxWeightTons";
    private static final String REVERSE_WEIGHT = "maxWeightTonsReverse";
    private static final Pattern IN_ENTRY = Pattern.compile("/(\\w+)/(\\d{1,9})(/.*)?", Pattern.DOTALL);

    private final ObjectNode merged;
    private final String pointer;
    private final Faults faults = new Faults();

    /** Where in the changes each entry that they touch is named. */
    private final IdentityHashMap<JsonNode, String> places = new IdentityHashMap<>();

    private final Set<JsonNode> added = Collections.newSetFromMap(new IdentityHashMap<>());

    private InstanceChanges(Instance instance, String pointer) {
        merged = InstanceFiles.tree(instance);
        this.pointer = pointer;
    }

    /**
     * The changed instance, with its warnings.
     *
     * @param pointer where the changes are in their document, such as "/changes"
     * @throws InvalidInputException with every fault, each at its place in the changes
     */
    public static ParsedInstance apply(Instance instance, JsonNode changes, String pointer, InputLimits limits) {
        if (!changes.isObject()) {
            throw new InvalidInputException(new Fault(
                    Place.ofPointer(pointer),
                    changes.toString(),
                    "The changes are not an object.",
                    "Shape them like an instance, with only what differs."));
        }
        InstanceChanges merging = new InstanceChanges(instance, pointer);
        changes.forEachEntry(merging::mergePart);
        return merging.read(limits);
    }

    private void mergePart(String part, JsonNode change) {
        if (InstanceEntries.isList(part) && change.isArray()) {
            Map<List<String>, JsonNode> entries = InstanceEntries.byKey(part, merged.path(part));
            for (int i = 0; i < change.size(); i++) {
                mergeEntry(part, entries, change.get(i), pointer + "/" + part + "/" + i);
            }
            merged.putArray(part).addAll(entries.values());
        } else if (merged.get(part) instanceof ObjectNode fields && change instanceof ObjectNode changed) {
            fields.setAll(changed);
        } else if (!(change.isNull() && InstanceEntries.isList(part))) {
            merged.set(part, change);
        }
    }

    private void mergeEntry(String list, Map<List<String>, JsonNode> entries, JsonNode change, String place) {
        List<String> key = InstanceEntries.key(list, change);
        if (!(change instanceof ObjectNode given) || key.contains("")) {
            String keyFields = String.join(" and ", InstanceEntries.keyFields(list));
            refuse(
                    place,
                    change.toString(),
                    "This names none of the " + list + ".",
                    "Give an object with " + keyFields + ".");
            return;
        }
        ObjectNode fields = given.deepCopy();
        JsonNode remove = fields.remove(REMOVE);
        if (remove != null && !remove.isBoolean() && !remove.isNull()) {
            refuse(
                    place + "/" + REMOVE,
                    remove.toString(),
                    "This is not true or false.",
                    "Give true, or leave it out.");
        } else if (remove != null && remove.asBoolean(false)) {
            if (entries.remove(key) == null) {
                refuse(place, label(key), "This is not among the instance's " + list + ".", "Check the spelling.");
            }
        } else if (entries.get(key) instanceof ObjectNode entry) {
            if (!InstanceEntries.text(entry, "from").equals(InstanceEntries.text(fields, "from"))) {
                turnRound(entry, fields);
            }
            places.put(entry.setAll(fields.without(InstanceEntries.keyFields(list))), place);
        } else {
            entries.put(key, fields);
            places.put(fields, place);
            added.add(fields);
        }
    }

    /** A change that names a link's ends the other way means its two weight limits the other way too. */
    private static void turnRound(ObjectNode link, ObjectNode change) {
        if (!link.has(WEIGHT) || !(link.hasNonNull(REVERSE_WEIGHT) || change.hasNonNull(REVERSE_WEIGHT))) {
            return;
        }
        JsonNode onward = change.has(WEIGHT)
                ? change.remove(WEIGHT)
                : link.get(link.hasNonNull(REVERSE_WEIGHT) ? REVERSE_WEIGHT : WEIGHT);
        JsonNode back = change.replace(REVERSE_WEIGHT, onward);
        if (back != null) {
            change.set(WEIGHT, back.isNull() ? onward : back);
        }
    }

    private ParsedInstance read(InputLimits limits) {
        try {
            ParsedInstance changed = InstanceFiles.read(merged, "", limits);
            if (!faults.hasErrors()) {
                return changed;
            }
        } catch (InputTooLargeException e) {
            throw e;
        } catch (InvalidInputException e) {
            e.faults().forEach(this::place);
        }
        faults.throwIfAny();
        throw new IllegalStateException("A refused instance has no fault.");
    }

    /** Moves a fault of the merged instance to the change that caused it. */
    private void place(Fault fault) {
        String within = Objects.requireNonNullElse(fault.place().pointer(), "");
        Matcher inEntry = IN_ENTRY.matcher(within);
        if (!inEntry.matches()) {
            faults.error(new Fault(Place.ofPointer(pointer + within), fault.value(), fault.message(), fault.remedy()));
            return;
        }
        String list = inEntry.group(1);
        JsonNode entry = merged.path(list).path(Integer.parseInt(inEntry.group(2)));
        String name = Fault.printable(label(InstanceEntries.key(list, entry)));
        String place = places.get(entry);
        String lead = place == null
                ? "The changes break " + name + " among the " + list + ". "
                : added.contains(entry)
                        ? "The instance has no " + name + " among its " + list + ", so this adds one. "
                        : "";
        faults.error(new Fault(
                Place.ofPointer(place == null ? pointer : place + Objects.requireNonNullElse(inEntry.group(3), "")),
                fault.value(),
                lead + fault.message(),
                fault.remedy()));
    }

    private void refuse(String place, String value, String message, String remedy) {
        faults.error(new Fault(Place.ofPointer(place), value, message, remedy));
    }

    private static String label(List<String> key) {
        return String.join(" – ", key);
    }
}
