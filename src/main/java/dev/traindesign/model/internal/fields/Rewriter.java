package dev.traindesign.model.internal.fields;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Copies a record, with all its lists and the records within it, and may change each single value on the way. */
@FunctionalInterface
public interface Rewriter {

    /**
     * The value to keep. Absent values are passed over.
     *
     * @param pointer where the value is in the JSON
     */
    @Nullable
    Object single(String pointer, Field<?, ?> field, Object value);

    default <R> R record(String pointer, Fields<R> fields, R record) {
        return fields.create(field -> field(pointer, field, record));
    }

    /** The new value of one of the fields of the record at a pointer. */
    default <R> @Nullable Object field(String pointer, Field<R, ?> field, R record) {
        Object value = field.get(record);
        return value == null ? null : any(pointer + "/" + field.name(), field, value);
    }

    private @Nullable Object any(String pointer, Field<?, ?> field, Object value) {
        if (value instanceof List<?> items) {
            List<@Nullable Object> changed = new ArrayList<>(items.size());
            items.forEach(item -> changed.add(any(pointer + "/" + changed.size(), field, item)));
            return changed;
        }
        return field.content() instanceof Fields<?> nested
                ? nested(pointer, nested, value)
                : single(pointer, field, value);
    }

    private <R> R nested(String pointer, Fields<R> fields, Object value) {
        return record(pointer, fields, fields.type().cast(value));
    }

    /** Leaves the other fields as they are. */
    default Rewriter only(Predicate<Field<?, ?>> chosen) {
        return (pointer, field, value) -> chosen.test(field) ? single(pointer, field, value) : value;
    }
}
