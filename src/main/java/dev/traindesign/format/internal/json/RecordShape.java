package dev.traindesign.format.internal.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import dev.traindesign.format.CostJson;
import dev.traindesign.model.internal.costs.CostComponent;
import dev.traindesign.model.internal.fields.Catalogue;
import dev.traindesign.model.internal.fields.Fields;
import dev.traindesign.model.internal.fields.Kind;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.type.TypeFactory;

/** The JSON fields of a record class, and how to make the record of their values. */
public final class RecordShape {

    /** @param content what the field, or each of its items, is read as in the end */
    record Property(String name, JavaType type, boolean optional, Class<?> content) {}

    private static final TypeFactory TYPES = JsonSyntax.MAPPER.getTypeFactory();

    private static final Map<Class<?>, RecordShape> REFLECTED = new ConcurrentHashMap<>();
    private static final Map<Class<?>, RecordShape> CATALOGUED = new ConcurrentHashMap<>();

    private final List<Property> properties;
    private final List<String> names;
    private final Set<String> ignored;
    private final Function<@Nullable Object[], ?> constructor;

    private RecordShape(List<Property> properties, Set<String> ignored, Function<@Nullable Object[], ?> constructor) {
        this.properties = properties;
        this.names = properties.stream().map(Property::name).toList();
        this.ignored = ignored;
        this.constructor = constructor;
    }

    /** By the record's components. */
    public static RecordShape of(Class<?> type) {
        return REFLECTED.computeIfAbsent(type, key -> type == CostJson.class ? cost() : reflect(type));
    }

    /** Its JSON has a field for every component, and the record only for the first ones. */
    private static RecordShape cost() {
        JavaType money = TYPES.constructType(BigDecimal.class);
        List<Property> properties = new ArrayList<>(List.of(new Property("total", money, false, BigDecimal.class)));
        for (CostComponent component : CostComponent.values()) {
            properties.add(new Property(component.key(), money, !component.isInEveryCost(), BigDecimal.class));
        }
        return new RecordShape(properties, Set.of(), values -> {
            ObjectNode json = JsonSyntax.MAPPER.createObjectNode();
            IntStream.range(0, values.length)
                    .filter(i -> values[i] != null)
                    .forEach(i -> json.put(properties.get(i).name(), (BigDecimal) values[i]));
            return JsonSyntax.MAPPER.treeToValue(json, CostJson.class);
        });
    }

    /** By the catalogue, if it has the record. */
    static RecordShape catalogued(Class<?> type) {
        Fields<?> fields = Catalogue.of(type);
        return fields == null
                ? of(type)
                : CATALOGUED.computeIfAbsent(
                        type,
                        key -> new RecordShape(
                                fields.list().stream()
                                        .map(field -> new Property(
                                                field.name(),
                                                typeOf(field.kind()),
                                                !field.isRequired(),
                                                field.content().type()))
                                        .toList(),
                                SolutionDetails.of(type),
                                fields::create));
    }

    private static JavaType typeOf(Kind<?> kind) {
        return kind instanceof Kind.ListOf<?> list
                ? TYPES.constructCollectionType(List.class, typeOf(list.item()))
                : TYPES.constructType(kind.type());
    }

    private static RecordShape reflect(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        JsonIgnoreProperties ignore = type.getAnnotation(JsonIgnoreProperties.class);
        try {
            Constructor<?> canonical = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return new RecordShape(
                    Arrays.stream(components).map(RecordShape::property).toList(),
                    ignore == null ? Set.of() : Set.of(ignore.value()),
                    values -> call(canonical, values));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** For a tree, its schema tells what it holds. */
    private static Property property(RecordComponent component) {
        JavaType type = TYPES.constructType(component.getGenericType());
        Schema schema = component.getAccessor().getAnnotation(Schema.class);
        return new Property(
                component.getName(),
                type,
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                schema != null && schema.implementation().isRecord()
                        ? schema.implementation()
                        : (type.isCollectionLikeType() ? type.getContentType() : type).getRawClass());
    }

    private static Object call(Constructor<?> constructor, @Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    List<Property> properties() {
        return properties;
    }

    public List<String> names() {
        return names;
    }

    boolean accepts(String name) {
        return names.contains(name) || ignored.contains(name);
    }

    boolean ignores(String name) {
        return ignored.contains(name) && !names.contains(name);
    }

    Class<?> contentOf(String name) {
        return names.contains(name) ? properties.get(names.indexOf(name)).content() : Object.class;
    }

    Object create(@Nullable Object[] values) {
        return constructor.apply(values);
    }
}
