package dev.traindesign.format;

import dev.traindesign.format.internal.json.JsonSyntax;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;

/** Writes JSON for people to read: what is short or flat stays on one line. */
public final class JsonOutput {
    private static final ObjectWriter COMPACT =
            JsonSyntax.MAPPER.writer().with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN);
    private static final int LONGEST_LINE = 200;

    private JsonOutput() {}

    /** UTF-8, ending in a line break. */
    public static byte[] write(Object json) {
        StringBuilder text = new StringBuilder();
        append(JsonSyntax.MAPPER.valueToTree(json), 0, text);
        return text.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    /** For people to edit: each field on a line of its own. */
    public static byte[] indented(Object json) {
        return (COMPACT.withDefaultPrettyPrinter().writeValueAsString(json) + "\n").getBytes(StandardCharsets.UTF_8);
    }

    /** For storage. */
    public static byte[] compact(Object json) {
        return COMPACT.writeValueAsBytes(json);
    }

    private static void append(JsonNode node, int depth, StringBuilder text) {
        if (staysOnOneLine(node, depth)) {
            text.append(COMPACT.writeValueAsString(node));
            return;
        }
        String indent = "\n" + "  ".repeat(depth);
        String separator = node.isArray() ? "[" : "{";
        if (node.isArray()) {
            for (JsonNode item : node) {
                append(item, depth + 1, text.append(separator).append(indent).append("  "));
                separator = ",";
            }
        } else {
            for (Map.Entry<String, JsonNode> field : node.properties()) {
                text.append(separator).append(indent).append("  ").append(COMPACT.writeValueAsString(field.getKey()));
                append(field.getValue(), depth + 1, text.append(": "));
                separator = ",";
            }
        }
        text.append(indent).append(node.isArray() ? ']' : '}');
    }

    private static boolean staysOnOneLine(JsonNode node, int depth) {
        if (node.isEmpty()) {
            return true;
        }
        if (depth <= 1) {
            return node.isArray() && !holdsObjects(node);
        }
        return !holdsObjects(node) || COMPACT.writeValueAsString(node).length() <= LONGEST_LINE;
    }

    private static boolean holdsObjects(JsonNode node) {
        return node.valueStream().anyMatch(child -> child.isObject() || holdsObjects(child));
    }
}
