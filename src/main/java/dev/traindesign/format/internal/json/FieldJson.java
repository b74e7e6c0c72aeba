package dev.traindesign.format.internal.json;

import dev.traindesign.model.Faults;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.BooleanNode;
import tools.jackson.databind.node.DecimalNode;
import tools.jackson.databind.node.IntNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/** The JSON of the catalogue's records: instances, plans and their parts. */
public final class FieldJson {

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private FieldJson() {}

    public static <R> ObjectNode write(Fields<R> fields, R record) {
        ObjectNode json = NODES.objectNode();
        for (Field<R, ?> field : fields.list()) {
            Object value = field.written(record);
            if (value != null) {
                json.set(field.name(), node(field.content(), value));
            }
        }
        return json;
    }

    private static JsonNode node(Kind<?> kind, Object value) {
        if (value instanceof List<?> items) {
            ArrayNode json = NODES.arrayNode(items.size());
            items.forEach(item -> json.add(node(kind, item)));
            return json;
        } else if (kind instanceof Fields<?> nested) {
            return nested(nested, value);
        } else if (value instanceof BigDecimal figure) {
            return DecimalNode.valueOf(figure);
        } else if (value instanceof Integer count) {
            return IntNode.valueOf(count);
        }
        return value instanceof Boolean flag ? BooleanNode.valueOf(flag) : StringNode.valueOf(value.toString());
    }

    private static <R> JsonNode nested(Fields<R> fields, Object record) {
        return write(fields, fields.type().cast(record));
    }

    /** For the released records that spell a fixed set of fields. They must not lose a later one unseen. */
    public static <T> T toFixedRecord(JsonNode json, Class<T> type) {
        try {
            return JsonSyntax.MAPPER
                    .readerFor(type)
                    .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                    .readValue(json);
        } catch (UnrecognizedPropertyException e) {
            throw new IllegalArgumentException(
                    type.getSimpleName() + " has no field " + e.getPropertyName() + ". Use InstanceFiles or PlanFiles.",
                    e);
        }
    }

    /** Reads what a user wrote, as {@code StrictJson} does. */
    public static <R> R bind(Fields<R> fields, JsonNode node, String pointer, Faults faults) {
        return fields.type().cast(new JsonBinder(RecordShape::catalogued, faults).bind(node, pointer, fields.type()));
    }

    /** Reads what this program wrote, with no checks. */
    public static <R> R read(Fields<R> fields, byte[] json) {
        return read(fields, JsonSyntax.MAPPER.createParser(json));
    }

    /** Reads a tree that this program made, with no checks. */
    public static <R> R read(Fields<R> fields, JsonNode json) {
        return read(fields, JsonSyntax.MAPPER.treeAsTokens(json));
    }

    private static <R> R read(Fields<R> fields, JsonParser parser) {
        try (parser) {
            parser.nextToken();
            return record(fields, parser);
        }
    }

    /** Unknown fields are passed over: a node must be able to read what a newer one beside it has written. */
    private static <R> R record(Fields<R> fields, JsonParser parser) {
        Map<String, @Nullable Object> values = new HashMap<>();
        for (String name = parser.nextName(); name != null; name = parser.nextName()) {
            Field<R, ?> field = fields.named(name);
            if (parser.nextToken() == JsonToken.VALUE_NULL || field == null) {
                parser.skipChildren();
            } else {
                values.put(name, value(field.kind(), parser));
            }
        }
        return fields.create(field -> values.get(field.name()));
    }

    private static Object value(Kind<?> kind, JsonParser parser) {
        if (kind instanceof Kind.ListOf<?> list) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(value(list.item(), parser));
            }
            return items;
        } else if (kind instanceof Fields<?> nested) {
            return record(nested, parser);
        } else if (kind instanceof Kind.Choice<?> choice) {
            return choice.named(parser.getString());
        } else if (kind.type() == BigDecimal.class) {
            return parser.getDecimalValue();
        } else if (kind.type() == Integer.class) {
            return parser.getIntValue();
        }
        return kind instanceof Kind.Flag ? parser.getBooleanValue() : parser.getString();
    }
}
