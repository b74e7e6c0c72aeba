package dev.traindesign.format.internal.columns;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A column of an instance's tables, or a row of its parameters. {@link Headings} lists them.
 *
 * @param field its name in the JSON; for a parameter, its whole pointer
 * @param title as it is written
 * @param choices what it may hold, if its content is a choice
 * @param keys the {@link Label#key keys} of its spellings
 */
public record Heading(
        String field,
        String title,
        Content content,
        Measure measure,
        Need need,
        List<String> choices,
        Set<String> keys) {
    public enum Content {
        TEXT,
        COUNT,
        FIGURE,
        FLAG,
        CHOICE,
        TIME
    }

    public enum Need {
        /** Without it, the table is not of its kind. */
        ESSENTIAL,
        /** An instance needs it, but an import can assume it. */
        REQUIRED,
        OPTIONAL,
        /** No field of an instance, but a help in completing one. */
        IMPORT_ONLY
    }

    static Heading text(String field, String spellings) {
        return of(field, Content.TEXT, Measure.NUMBER, List.of(), spellings);
    }

    static Heading count(String field, Measure measure, String spellings) {
        return of(field, Content.COUNT, measure, List.of(), spellings);
    }

    static Heading figure(String field, Measure measure, String spellings) {
        return of(field, Content.FIGURE, measure, List.of(), spellings);
    }

    static Heading time(String field, String spellings) {
        return of(field, Content.TIME, Measure.MINUTES, List.of(), spellings);
    }

    static Heading flag(String field, String spellings) {
        return of(field, Content.FLAG, Measure.NUMBER, List.of(), spellings);
    }

    static Heading choice(String field, Enum<?>[] choices, String spellings) {
        return of(
                field,
                Content.CHOICE,
                Measure.NUMBER,
                Arrays.stream(choices).map(Enum::name).toList(),
                spellings);
    }

    private static Heading of(String field, Content content, Measure measure, List<String> choices, String spellings) {
        List<String> all = List.of((spellings + "|" + field.substring(field.lastIndexOf('/') + 1)).split("\\|", -1));
        Set<String> keys = all.stream().map(Label::keyOf).collect(Collectors.toUnmodifiableSet());
        return new Heading(field, all.get(0), content, measure, Need.REQUIRED, choices, keys);
    }

    Heading essential() {
        return with(Need.ESSENTIAL);
    }

    Heading optional() {
        return with(Need.OPTIONAL);
    }

    Heading importOnly() {
        return with(Need.IMPORT_ONLY);
    }

    private Heading with(Need other) {
        return new Heading(field, title, content, measure, other, choices, keys);
    }

    public boolean isEssential() {
        return need == Need.ESSENTIAL;
    }

    /** Whether an instance needs it. */
    public boolean isRequired() {
        return isEssential() || need == Need.REQUIRED;
    }

    public boolean isNumeric() {
        return content == Content.COUNT || content == Content.FIGURE;
    }
}
