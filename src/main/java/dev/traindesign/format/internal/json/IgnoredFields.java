package dev.traindesign.format.internal.json;

import dev.traindesign.format.internal.text.SizeGuard;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Copies JSON without the fields that its records ignore, holding none of them in memory. */
public final class IgnoredFields {
    private final JsonParser parser;
    private final JsonGenerator generator;
    private final Runnable sizeCheck;
    private boolean anyDropped;

    private IgnoredFields(JsonParser parser, JsonGenerator generator, Runnable sizeCheck) {
        this.parser = parser;
        this.generator = generator;
        this.sizeCheck = sizeCheck;
    }

    /** Empty if there is no such field, or the JSON is malformed: its reader then judges it as it was sent. */
    public static Optional<byte[]> drop(InputStream json, Class<?> type, SizeGuard limits) {
        ByteArrayOutputStream kept = new ByteArrayOutputStream();
        try (JsonParser parser = JsonSyntax.MAPPER.createParser(json);
                JsonGenerator generator = JsonSyntax.MAPPER.createGenerator(kept)) {
            IgnoredFields copier = new IgnoredFields(parser, generator, () -> limits.checkBytes(kept.size()));
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                return Optional.empty();
            }
            copier.copy(type);
            generator.flush();
            return copier.anyDropped && parser.nextToken() == null ? Optional.of(kept.toByteArray()) : Optional.empty();
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    /** The type is that of the value, or of a list's items. */
    private void copy(Class<?> type) {
        sizeCheck.run();
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            copyObject(type.isRecord() ? RecordShape.catalogued(type) : null);
        } else if (token == JsonToken.START_ARRAY) {
            generator.writeStartArray();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                copy(type);
            }
            generator.writeEndArray();
        } else if (token.isNumeric()) {
            generator.writeNumber(parser.getString());
        } else {
            generator.copyCurrentEvent(parser);
        }
    }

    private void copyObject(@Nullable RecordShape shape) {
        generator.writeStartObject();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            parser.nextToken();
            if (shape != null && shape.ignores(name)) {
                parser.skipChildren();
                anyDropped = true;
            } else {
                generator.writeName(name);
                copy(shape == null ? Object.class : shape.contentOf(name));
            }
        }
        generator.writeEndObject();
    }
}
