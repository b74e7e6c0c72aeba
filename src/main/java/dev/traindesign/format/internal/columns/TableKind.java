package dev.traindesign.format.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The tables of an instance: the competition's five, and ours for what those cannot say. */
public enum TableKind {
    STATIONS("stations", Headings.STATIONS, "Network Nodes|Nodes|Yards|Locations"),
    BLOCKS("blocks", Headings.BLOCKS, "Blocks|Block Data|Traffic|Flows|Demand|Shipments"),
    LINKS("links", Headings.LINKS, "Network|Network Links|Network Arcs|Arcs|Tracks|Track Segments|Edges"),
    CREW_SEGMENTS("crewSegments", Headings.CREW_SEGMENTS, "Crew Segments|Crews|Crew Districts|Crew Runs"),
    PARAMETERS("parameters", Headings.PARAMETERS, "Parameters|Params|Cost Parameters|Costs|Prices|Settings"),
    OPTIONS("options", Headings.OPTIONS, "Options");

    private static final Map<String, TableKind> BY_TITLE = new HashMap<>();

    static {
        for (TableKind kind : values()) {
            for (String title : (kind.field + "|" + kind.titles).split("\\|", -1)) {
                BY_TITLE.put(Label.keyOf(title), kind);
            }
        }
    }

    private final String field;

    @SuppressWarnings("ImmutableEnumChecker") // Made by List.of.
    private final List<Heading> columns;

    private final String titles;

    TableKind(String field, List<Heading> columns, String titles) {
        this.field = field;
        this.columns = columns;
        this.titles = titles;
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
        return List.of(STATIONS, BLOCKS, LINKS, CREW_SEGMENTS);
    }

    /** Its name in the JSON and in a mapping. */
    public String field() {
        return field;
    }

    public String title() {
        return titles.split("\\|", -1)[0];
    }

    public List<Heading> columns() {
        return columns;
    }

    public boolean holdsSettings() {
        return this == PARAMETERS || this == OPTIONS;
    }

    /** The fields that name a station in another table. */
    public List<String> ends() {
        return switch (this) {
            case BLOCKS -> List.of("origin", "destination");
            case LINKS, CREW_SEGMENTS -> List.of("from", "to");
            default -> List.of();
        };
    }
}
