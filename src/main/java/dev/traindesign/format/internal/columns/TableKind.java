package dev.traindesign.format.internal.columns;

import dev.traindesign.model.Instance;
import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of an instance: the competition's five, and ours for what those cannot say. */
@SuppressWarnings("ImmutableEnumChecker") // Its lists cannot be changed.
public enum TableKind {
    STATIONS(InstanceFields.STATIONS, Headings.CREW_CHANGE),
    BLOCKS(InstanceFields.BLOCKS),
    LINKS(InstanceFields.LINKS),
    CREW_SEGMENTS(InstanceFields.CREW_SEGMENTS),
    PARAMETERS(
            "parameters",
            true,
            Headings.PARAMETERS,
            List.of("Parameters", "Params", "Cost Parameters", "Costs", "Prices", "Settings")),
    OPTIONS("options", false, Headings.OPTIONS, List.of("Options"));

    private static final Map<String, TableKind> BY_TITLE = new HashMap<>();

    private static final Set<String> HEADING_KEYS = Stream.concat(
                    Arrays.stream(values()).flatMap(kind -> kind.columns.stream()), Headings.SETTINGS.stream())
            .flatMap(heading -> heading.keys().stream())
            .collect(Collectors.toUnmodifiableSet());

    static {
        for (TableKind kind : values()) {
            BY_TITLE.put(Label.keyOf(kind.field), kind);
            kind.titles.forEach(title -> BY_TITLE.put(Label.keyOf(title), kind));
        }
    }

    private final String field;
    private final boolean required;
    private final List<Heading> columns;
    private final List<String> titles;

    TableKind(Field<Instance, ?> table, Heading... further) {
        this(
                table.name(),
                table.isRequired(),
                Stream.concat(
                                table.nested().stream().map(column -> Headings.of(column.name(), column)),
                                Arrays.stream(further))
                        .toList(),
                table.headings());
    }

    TableKind(String field, boolean required, List<Heading> columns, List<String> titles) {
        this.field = field;
        this.required = required;
        this.columns = columns;
        this.titles = titles;
    }

    /** Whether a text may name some column or parameter. */
    public static boolean isColumnOrSetting(String text) {
        Label label = Label.of(text);
        return Stream.concat(label.nameKeys().stream(), label.figureKeys().stream())
                .anyMatch(HEADING_KEYS::contains);
    }

    /** The table whose title a text is, units aside. */
    public static Optional<TableKind> titled(String text) {
        return Label.of(text).figureKeys().stream()
                .map(BY_TITLE::get)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /** The table that a text such as "traffic_2024.csv" speaks of, if it speaks of one alone. */
    public static Optional<TableKind> mentioned(String text) {
        List<TableKind> kinds = Label.words(text).stream()
                .map(word -> BY_TITLE.get(Label.keyOf(word)))
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        return titled(text).or(() -> kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty());
    }

    /** Those that list items, with the stations first. */
    public static List<TableKind> lists() {
        return Arrays.stream(values()).filter(kind -> !kind.holdsSettings()).toList();
    }

    /** Its name in the JSON and in a mapping. */
    public String field() {
        return field;
    }

    public String title() {
        return titles.get(0);
    }

    public boolean isRequired() {
        return required;
    }

    public List<Heading> columns() {
        return columns;
    }

    public boolean holdsSettings() {
        return this == PARAMETERS || this == OPTIONS;
    }

    /** The columns that name a station in another table. */
    public List<String> ends() {
        return columns.stream()
                .filter(Heading::namesStation)
                .map(Heading::field)
                .toList();
    }
}
