package dev.traindesign.model.internal.fields;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every record of an instance and of a plan. */
public final class Catalogue {

    private static final Map<Class<?>, Fields<?>> BY_TYPE = Stream.concat(
                    InstanceFields.ALL.withNested(), PlanFields.ALL.withNested())
            .collect(Collectors.toUnmodifiableMap(Fields::type, fields -> fields, (first, same) -> first));

    private Catalogue() {}

    /** Null for any other class. */
    public static @Nullable Fields<?> of(Class<?> type) {
        return BY_TYPE.get(type);
    }
}
