package dev.traindesign.format;

import dev.traindesign.model.Instance;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.StringJoiner;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.ObjectWriter;

/** Writes an instance with one station, link or block to a line: easy to read, to edit and to compare. */
final class InstanceJsonWriter {
    private static final ObjectWriter WRITER =
            JsonSyntax.MAPPER.writer().with(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN);

    private InstanceJsonWriter() {}

    static byte[] write(Instance instance) {
        InstanceJson json = InstanceJson.of(instance);
        StringJoiner fields = new StringJoiner(",\n  ", "{\n  ", "\n}\n");
        if (json.name() != null) {
            fields.add("\"name\": " + WRITER.writeValueAsString(json.name()));
        }
        fields.add("\"stations\": " + lines(json.stations()))
                .add("\"links\": " + lines(json.links()))
                .add("\"crewSegments\": " + lines(json.crewSegments()))
                .add("\"blocks\": " + lines(json.blocks()))
                .add("\"costs\": " + WRITER.writeValueAsString(json.costs()))
                .add("\"limits\": " + WRITER.writeValueAsString(json.limits()));
        return fields.toString().getBytes(StandardCharsets.UTF_8);
    }

    private static String lines(List<?> items) {
        StringJoiner lines = new StringJoiner(",\n    ", "[\n    ", "\n  ]").setEmptyValue("[]");
        items.forEach(item -> lines.add(WRITER.writeValueAsString(item)));
        return lines.toString();
    }
}
