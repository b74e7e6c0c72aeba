package dev.traindesign.format.internal.json;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/** What differs between two instances' JSON, whatever fields they have. Their names do not count. */
public final class InstanceDiff {
    /**
     * One value that differs.
     *
     * @param key the entry's id or ends; empty where the part is no list
     * @param field null where a whole entry or part is on one side only
     */
    public record Difference(
            String part,
            List<String> key,
            @Nullable String field,
            @Nullable String before,
            @Nullable String after) {}

    private final List<Difference> found = new ArrayList<>();

    private InstanceDiff() {}

    public static List<Difference> between(JsonNode before, JsonNode after) {
        InstanceDiff diff = new InstanceDiff();
        for (String part : union(before.propertyNames(), after.propertyNames())) {
            if (InstanceEntries.isList(part)) {
                Map<List<String>, JsonNode> earlier = InstanceEntries.byKey(part, before.path(part));
                Map<List<String>, JsonNode> later = InstanceEntries.byKey(part, after.path(part));
                JsonNode none = MissingNode.getInstance();
                union(earlier.keySet(), later.keySet())
                        .forEach(key ->
                                diff.compare(part, earlier.getOrDefault(key, none), later.getOrDefault(key, none)));
            } else if (!part.equals("name")) {
                diff.compare(part, before.path(part), after.path(part));
            }
        }
        return diff.found;
    }

    private void compare(String part, JsonNode before, JsonNode after) {
        List<String> key = InstanceEntries.keyFields(part).stream()
                .map(field -> InstanceEntries.text(after.isMissingNode() ? before : after, field))
                .toList();
        if (before.isMissingNode() || after.isMissingNode()) {
            found.add(new Difference(part, key, null, text(before), text(after)));
            return;
        }
        for (String field : union(before.propertyNames(), after.propertyNames())) {
            String earlier = text(before.path(field));
            String later = text(after.path(field));
            if (!Objects.equals(earlier, later)
                    && !InstanceEntries.keyFields(part).contains(field)) {
                found.add(new Difference(part, key, field, earlier, later));
            }
        }
    }

    private static @Nullable String text(JsonNode value) {
        if (value.isMissingNode()) {
            return null;
        }
        if (value.isArray()) {
            return value.valueStream().map(InstanceDiff::text).collect(Collectors.joining(", "));
        }
        if (value.isObject()) {
            return value.propertyStream()
                    .map(field -> field.getKey() + " " + text(field.getValue()))
                    .collect(Collectors.joining(", "));
        }
        return value.isNumber() ? value.decimalValue().stripTrailingZeros().toPlainString() : value.asString();
    }

    private static <T> List<T> union(Collection<T> first, Collection<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
