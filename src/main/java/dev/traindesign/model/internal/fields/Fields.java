package dev.traindesign.model.internal.fields;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The fields of one record, in the order of its JSON. It makes and copies that record. */
public final class Fields<R> implements Kind<R> {

    private final Class<R> type;
    private final String description;
    private final Function<Builder<R>, R> constructor;
    private final List<Field<R, ?>> fields = new ArrayList<>();
    private final Map<String, Field<R, ?>> byName = new HashMap<>();
    private final List<Field<R, ?>> view = Collections.unmodifiableList(fields);

    Fields(Class<R> type, String description, Function<Builder<R>, R> constructor) {
        this.type = type;
        this.description = description;
        this.constructor = constructor;
    }

    /** Declares the next field. It is required until it is given a default. */
    <V> Field<R, V> add(String name, Function<R, @Nullable V> getter, Kind<V> kind) {
        Field<R, V> field = new Field<>(this, fields.size(), name, getter, kind);
        fields.add(field);
        byName.put(name, field);
        return field;
    }

    @Override
    public Class<R> type() {
        return type;
    }

    /** That of its schema in the contract. */
    public String name() {
        return type.getSimpleName();
    }

    public String description() {
        return description;
    }

    public List<Field<R, ?>> list() {
        return view;
    }

    public @Nullable Field<R, ?> named(String name) {
        return byName.get(name);
    }

    /** These fields' record and every record within it. */
    public Stream<Fields<?>> withNested() {
        return Stream.concat(
                Stream.of(this),
                fields.stream()
                        .flatMap(field ->
                                field.content() instanceof Fields<?> nested ? nested.withNested() : Stream.empty()));
    }

    public Builder<R> builder() {
        return new Builder<>(this);
    }

    public Builder<R> copy(R record) {
        return filled(field -> field.get(record));
    }

    /** Asks for each field's value in order. Null stands for the default. */
    public R create(Function<Field<R, ?>, @Nullable Object> values) {
        return filled(values).build();
    }

    /** From one value for each field. */
    public R create(@Nullable Object[] values) {
        return create(field -> values[field.index()]);
    }

    private Builder<R> filled(Function<Field<R, ?>, @Nullable Object> values) {
        Builder<R> builder = builder();
        for (Field<R, ?> field : fields) {
            builder.values[field.index()] = values.apply(field);
        }
        return builder;
    }

    /** A record in the making. A field that is not set, or is set to null, takes its default. */
    public static final class Builder<R> {

        private final Fields<R> fields;
        private final @Nullable Object[] values;

        private Builder(Fields<R> fields) {
            this.fields = fields;
            values = new Object[fields.fields.size()];
        }

        public <V> Builder<R> set(Field<R, V> field, @Nullable V value) {
            values[field.index()] = value;
            return this;
        }

        @SuppressWarnings("unchecked") // The record's constructor casts it.
        <V> @Nullable V find(Field<R, V> field) {
            Object value = values[field.index()];
            return value == null ? field.defaultValue() : (V) value;
        }

        <V> V get(Field<R, V> field) {
            return Objects.requireNonNull(find(field), field.name());
        }

        public R build() {
            return fields.constructor.apply(this);
        }
    }
}
