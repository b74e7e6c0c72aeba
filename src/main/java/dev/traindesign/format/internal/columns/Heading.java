package dev.traindesign.format.internal.columns;

import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.Measure;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A field as a column of an instance's tables, or as a row of its parameters.
 *
 * @param field its name in the JSON; for a parameter, its whole pointer
 * @param title as it is written
 * @param keys the {@link Label#key keys} of its spellings
 */
public record Heading(String field, String title, Kind<?> kind, Need need, Set<String> keys) {

    public enum Need {
        /** Without it, the table is not of its kind. */
        ESSENTIAL,
        /** An instance needs it, but an import can assume it. */
        REQUIRED,
        OPTIONAL,
        /** No field of an instance, but a help in completing one. */
        IMPORT_ONLY
    }

    static Heading of(String field, Kind<?> kind, Need need, List<String> spellings) {
        Set<String> keys = Stream.concat(spellings.stream(), Stream.of(field.substring(field.lastIndexOf('/') + 1)))
                .map(Label::keyOf)
                .collect(Collectors.toUnmodifiableSet());
        return new Heading(field, spellings.get(0), kind, need, keys);
    }

    public boolean isEssential() {
        return need == Need.ESSENTIAL;
    }

    /** Whether an instance needs it. */
    public boolean isRequired() {
        return isEssential() || need == Need.REQUIRED;
    }

    public Measure measure() {
        return Kind.measure(kind);
    }

    public boolean isText() {
        return kind instanceof Kind.Text || namesStation();
    }

    public boolean namesStation() {
        return kind instanceof Kind.StationId;
    }

    public boolean isCount() {
        return kind instanceof Kind.Count;
    }

    public boolean isNumeric() {
        return isCount() || kind instanceof Kind.Figure || kind instanceof Kind.Coordinate;
    }
}
