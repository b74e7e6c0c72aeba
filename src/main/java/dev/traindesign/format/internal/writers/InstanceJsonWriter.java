package dev.traindesign.format.internal.writers;

import dev.traindesign.format.internal.json.JsonSyntax;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;

/** Writes an instance with one station, link or block to a line: easy to read, to edit and to compare. */
public final class InstanceJsonWriter {
    private static final ObjectWriter WRITER =
            JsonSyntax.MAPPER.writer().with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN);

    private InstanceJsonWriter() {}

    public static byte[] write(JsonNode tree) {
        StringJoiner fields = new StringJoiner(",\n  ", "{\n  ", "\n}\n");

        tree.forEachEntry((name, value) ->
                fields.add("\"" + name + "\": " + (value.isArray() ? lines(value) : WRITER.writeValueAsString(value))));
        return fields.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String lines(JsonNode items) {
        StringJoiner lines = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
        items.forEach(item -> lines.add(WRITER.writeValueAsString(item)));
        return lines.toString();
    }
}
