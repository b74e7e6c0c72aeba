package dev.traindesign.format.internal.json;

import dev.traindesign.model.Ids;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;

/** How an entry of one of an instance's lists is found again in another instance, or in a change to it. */
public final class InstanceEntries {
    private static final Map<String, List<String>> KEY_FIELDS = InstanceFields.ALL.list().stream()
            .filter(Field::isTable)
            .collect(Collectors.toUnmodifiableMap(
                    Field::name,
                    table -> table.nested().stream()
                            .filter(Field::isKey)
                            .map(Field::name)
                            .toList()));

    private InstanceEntries() {}

    public static boolean isList(String part) {
        return KEY_FIELDS.containsKey(part);
    }

    public static List<String> keyFields(String list) {
        return KEY_FIELDS.getOrDefault(list, List.of());
    }

    /** Its id, or its two ends in sorted order. */
    public static List<String> key(String list, JsonNode entry) {
        return keyFields(list).stream()
                .map(field -> text(entry, field))
                .sorted()
                .toList();
    }

    /** As the readers take it: a number counts as text, and blanks around it do not count. */
    public static String text(JsonNode entry, String field) {
        return Ids.trim(entry.path(field).asString(""));
    }

    public static Map<List<String>, JsonNode> byKey(String list, JsonNode entries) {
        Map<List<String>, JsonNode> found = new LinkedHashMap<>();
        entries.forEach(entry -> found.put(key(list, entry), entry));
        return found;
    }
}
