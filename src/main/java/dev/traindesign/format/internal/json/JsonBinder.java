package dev.traindesign.format.internal.json;

import dev.traindesign.format.internal.text.Numerals;
import dev.traindesign.format.internal.text.Spelling;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.MissingNode;

/**
 * Builds records from a JSON tree. Where a value is faulty it notes the fault and goes on with a blank (zero, empty or
 * null), so that one reading finds every fault.
 */
public final class JsonBinder {
    private static final Pattern UUID_TEXT = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private final Function<Class<?>, RecordShape> shapes;
    private final Faults faults;

    public JsonBinder(Function<Class<?>, RecordShape> shapes, Faults faults) {
        this.shapes = shapes;
        this.faults = faults;
    }

    /** The value, or its blank if it is faulty. */
    public Object bind(JsonNode node, String pointer, Class<?> type) {
        return bind(node, pointer, JsonSyntax.MAPPER.constructType(type));
    }

    private Object bind(JsonNode node, String pointer, JavaType type) {
        Object value = read(node, pointer, type);
        return value == null ? blank(type) : value;
    }

    private @Nullable Object read(JsonNode node, String pointer, JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw == JsonNode.class) {
            return node;
        } else if (raw.isRecord()) {
            return node.isObject() ? record(node, pointer, shapes.apply(raw)) : wrong(node, pointer, "an object");
        } else if (raw == List.class) {
            return node.isArray() ? list(node, pointer, type.getContentType()) : wrong(node, pointer, "a list");
        } else if (raw == Map.class) {
            return node.isObject() ? map(node, pointer, type.getContentType()) : wrong(node, pointer, "an object");
        } else if (raw == String.class) {
            return text(node, pointer);
        } else if (raw.isEnum()) {
            return constant(node, pointer, raw);
        } else if (raw == UUID.class) {
            return node.isString() && UUID_TEXT.matcher(node.stringValue()).matches()
                    ? UUID.fromString(node.stringValue())
                    : wrong(node, pointer, "a UUID");
        } else if (raw == boolean.class || raw == Boolean.class) {
            return node.isBoolean() ? Boolean.valueOf(node.booleanValue()) : wrong(node, pointer, "true or false");
        }
        return number(node, pointer, raw);
    }

    private Object record(JsonNode node, String pointer, RecordShape shape) {
        Set<String> misspelled = new HashSet<>();
        for (String name : node.propertyNames()) {
            if (!shape.accepts(name)) {
                faults.error(new Fault(
                        Place.ofPointer(child(pointer, name)),
                        name,
                        "There is no such field.",
                        Spelling.remedy(name, shape.names())));
                Spelling.nearest(name, shape.names()).ifPresent(misspelled::add);
            }
        }
        @Nullable Object[] values = new Object[shape.properties().size()];
        for (int i = 0; i < values.length; i++) {
            RecordShape.Property field = shape.properties().get(i);
            String at = pointer + "/" + field.name();
            JsonNode value = node.get(field.name());
            if (value != null && !value.isNull()) {
                values[i] = field.optional() ? read(value, at, field.type()) : bind(value, at, field.type());
            } else if (!field.optional()) {
                faults.error(new Fault(
                        Place.ofPointer(at),
                        null,
                        "The field \"" + field.name() + "\" is missing.",
                        misspelled.contains(field.name()) ? "Check its spelling." : "Add it."));
                values[i] = blank(field.type());
            }
        }
        return shape.create(values);
    }

    private List<Object> list(JsonNode node, String pointer, JavaType element) {
        List<Object> items = new ArrayList<>(node.size());
        for (JsonNode item : node) {
            items.add(bind(item, pointer + "/" + items.size(), element));
        }
        return Collections.unmodifiableList(items);
    }

    private Map<String, Object> map(JsonNode node, String pointer, JavaType element) {
        Map<String, Object> items = new LinkedHashMap<>();
        for (Map.Entry<String, JsonNode> entry : node.properties()) {
            items.put(entry.getKey(), bind(entry.getValue(), child(pointer, entry.getKey()), element));
        }
        return Collections.unmodifiableMap(items);
    }

    private @Nullable Object text(JsonNode node, String pointer) {
        if (node.isNumber()) {
            return Numerals.asId(node.decimalValue());
        }
        if (!node.isString()) {
            return wrong(node, pointer, "text");
        }
        String text = node.stringValue();
        if (!text.codePoints().allMatch(c -> Ids.isPrintable(c) || c == '\n' || c == '\r' || c == '\t')) {
            return error(node, pointer, "The text holds a control character or a broken one.", "Remove it.");
        }
        return text;
    }

    private @Nullable Object constant(JsonNode node, String pointer, Class<?> type) {
        List<String> names = new ArrayList<>();
        for (Object constant : type.getEnumConstants()) {
            String name = JsonSyntax.MAPPER.valueToTree(constant).asString();
            if (node.isString() && name.equalsIgnoreCase(node.stringValue().strip())) {
                return constant;
            }
            names.add(name);
        }
        return error(node, pointer, "There is no such choice.", Spelling.remedy(shown(node), names));
    }

    private @Nullable Object number(JsonNode node, String pointer, Class<?> type) {
        boolean isInt = type == int.class || type == Integer.class;
        boolean isLong = type == long.class || type == Long.class;
        boolean isDouble = type == double.class || type == Double.class;
        if (!isInt && !isLong && !isDouble && type != BigDecimal.class) {
            throw new IllegalArgumentException("JSON cannot be bound to " + type);
        }
        BigDecimal value = node.isNumber()
                ? node.decimalValue()
                : node.isString() ? Numerals.parse(node.stringValue().strip()) : null;
        if (value == null) {
            return wrong(node, pointer, isInt || isLong ? "a whole number" : "a number");
        }
        if (isDouble) {
            return Double.isFinite(value.doubleValue()) ? Double.valueOf(value.doubleValue()) : tooLarge(node, pointer);
        }
        if (!isInt && !isLong) {
            return value;
        }
        BigDecimal whole = Numerals.whole(value);
        if (whole == null) {
            return wrong(node, pointer, "a whole number");
        }
        if (whole.toBigInteger().bitLength() >= (isInt ? Integer.SIZE : Long.SIZE)) {
            return tooLarge(node, pointer);
        }
        return isInt ? (Object) whole.intValue() : (Object) whole.longValue();
    }

    private @Nullable Object tooLarge(JsonNode node, String pointer) {
        return error(node, pointer, "The number is out of range.", "Give one nearer to zero.");
    }

    private @Nullable Object wrong(JsonNode node, String pointer, String expected) {
        return error(node, pointer, "This is not " + expected + ".", "Give " + expected + ".");
    }

    private @Nullable Object error(JsonNode node, String pointer, String message, String remedy) {
        faults.error(new Fault(Place.ofPointer(pointer), shown(node), message, remedy));
        return null;
    }

    private static String shown(JsonNode node) {
        if (node.isContainer()) {
            return node.isArray() ? "[…]" : "{…}";
        }
        return node.isString() ? node.stringValue() : node.toString();
    }

    private Object blank(JavaType type) {
        Class<?> raw = type.getRawClass();
        if (raw.isRecord()) {
            RecordShape shape = shapes.apply(raw);
            return shape.create(shape.properties().stream()
                    .map(field -> field.optional() ? null : blank(field.type()))
                    .toArray());
        }
        return raw.isEnum() ? raw.getEnumConstants()[0] : Objects.requireNonNull(BLANKS.get(raw), raw::getName);
    }

    private static final Map<Class<?>, Object> BLANKS = Map.ofEntries(
            Map.entry(String.class, ""),
            Map.entry(List.class, List.of()),
            Map.entry(Map.class, Map.of()),
            Map.entry(JsonNode.class, MissingNode.getInstance()),
            Map.entry(UUID.class, new UUID(0, 0)),
            Map.entry(BigDecimal.class, BigDecimal.ZERO),
            Map.entry(int.class, 0),
            Map.entry(Integer.class, 0),
            Map.entry(long.class, 0L),
            Map.entry(Long.class, 0L),
            Map.entry(double.class, 0.0),
            Map.entry(Double.class, 0.0),
            Map.entry(boolean.class, false),
            Map.entry(Boolean.class, false));

    private static String child(String pointer, String name) {
        return pointer + "/" + Fault.printable(name).replace("~", "~0").replace("/", "~1");
    }
}
