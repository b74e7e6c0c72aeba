package dev.traindesign.format.internal.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import io.swagger.v3.oas.annotations.media.Schema;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The JSON fields of a record class, found once by reflection. */
public final class RecordShape {
    record Field(String name, Type type, boolean optional) {}

    private static final ClassValue<RecordShape> SHAPES = new ClassValue<>() {
        @Override
        protected RecordShape computeValue(Class<?> type) {
            return new RecordShape(type);
        }
    };

    private final List<Field> fields;
    private final List<String> names;
    private final Set<String> ignored;
    private final Map<String, Class<?>> contents = new HashMap<>();
    private final Constructor<?> constructor;

    private RecordShape(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        fields = Arrays.stream(components)
                .map(component -> new Field(
                        component.getName(),
                        component.getGenericType(),
                        component.getAnnotatedType().isAnnotationPresent(Nullable.class)))
                .toList();
        names = fields.stream().map(Field::name).toList();
        Arrays.stream(components).forEach(component -> contents.put(component.getName(), contentOf(component)));
        JsonIgnoreProperties ignore = type.getAnnotation(JsonIgnoreProperties.class);
        ignored = ignore == null ? Set.of() : Set.of(ignore.value());
        try {
            constructor = type.getDeclaredConstructor(
                    Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
    }

    public static RecordShape of(Class<?> type) {
        return SHAPES.get(type);
    }

    List<Field> fields() {
        return fields;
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

    /** What a field, or each of its items, is read as in the end. For a tree, its schema tells. */
    Class<?> contentOf(String name) {
        return contents.getOrDefault(name, Object.class);
    }

    private static Class<?> contentOf(RecordComponent component) {
        Schema schema = component.getAccessor().getAnnotation(Schema.class);
        if (schema != null && schema.implementation().isRecord()) {
            return schema.implementation();
        }
        return component.getGenericType() instanceof ParameterizedType list
                        && list.getActualTypeArguments()[0] instanceof Class<?> item
                ? item
                : component.getType();
    }

    Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
