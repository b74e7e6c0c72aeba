package dev.traindesign.format.internal.tables;

import static dev.traindesign.format.internal.tables.Heading.Unit.FEET;
import static dev.traindesign.format.internal.tables.Heading.Unit.MILES;
import static dev.traindesign.format.internal.tables.Heading.Unit.TONS;
import static dev.traindesign.format.internal.tables.Heading.count;
import static dev.traindesign.format.internal.tables.Heading.figure;
import static dev.traindesign.format.internal.tables.Heading.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The tables of an instance in CSV or in a workbook: the competition's five, and ours for what those cannot say. */
public enum TableKind {
    STATIONS("stations", "Network Nodes", "Nodes", "Yards"),
    BLOCKS("blocks", "Blocks", "Block Data"),
    LINKS("links", "Network", "Network Links", "Network Arcs", "Arcs", "Tracks"),
    CREW_SEGMENTS("crewSegments", "Crew Segments", "Crews"),
    PARAMETERS("costs", "Parameters", "Params", "Cost Parameters"),
    OPTIONS("options", "Options");

    /** The rows of the Parameters and Options tables. Either table may hold any of them. */
    public static final List<Heading> SETTINGS = List.of(
            figure(
                    "/costs/crewImbalance",
                    "Crew Imbalance Penalty per imbalance",
                    "Crew imbalance penalty",
                    "Crew imbalance cost"),
            figure(
                    "/costs/trainImbalance",
                    "Train Imbalance Penalty per imbalance",
                    "Train imbalance penalty",
                    "Train imbalance cost"),
            figure(
                            "/costs/trainMile",
                            "Train travel cost per mile",
                            "Train travel cost",
                            "Cost per train mile",
                            "Train cost per mile")
                    .in(MILES),
            figure(
                            "/costs/carMile",
                            "Car travel cost per mile",
                            "Car travel cost",
                            "Cost per car mile",
                            "Car cost per mile",
                            "Railcar travel cost per mile")
                    .in(MILES),
            figure("/costs/workEvent", "Cost per work event", "Work event cost"),
            count("/limits/blocksPerTrain", "Maximum Blocks per train"),
            count("/limits/swapsPerBlock", "Maximum Block swaps per block", "Max swaps per block", "Max block swaps"),
            count(
                    "/limits/workEventsPerTrain",
                    "Maximum intermediate work events per train",
                    "Max work events per train",
                    "Max work events"),
            figure("/costs/trainStart", "Train start Cost", "Cost per train start"),
            figure(
                    "/costs/missedCar",
                    "Missed cost per railcar",
                    "Missed cost per car",
                    "Missed car cost",
                    "Cost per missed car"),
            text("/name", "Instance name").optional(),
            text("/limits/linkTrainsCounted", "Link trains counted").optional(),
            text("/limits/blocksCounted", "Blocks counted").optional());

    private static final List<Heading> STATION_COLUMNS = List.of(
            text("id", "Node", "Node ID", "Station", "Station ID", "Yard"),
            figure("swapCost", "BlockSwap Cost"),
            figure("latitude", "Latitude", "Lat").optional(),
            figure("longitude", "Longitude", "Lon", "Long", "Lng").optional(),
            figure("x", "X").optional(),
            figure("y", "Y").optional());

    private static final List<Heading> BLOCK_COLUMNS = List.of(
            text("id", "BlockID", "Block"),
            text("origin", "Origin", "From", "Orig", "Origin Node", "Origin Station"),
            text("destination", "Destination", "To", "Dest", "Destination Node", "Destination Station"),
            count("cars", "# of Cars", "Railcars", "Car Count"),
            figure("lengthFeet", "Total Length (Feet)", "Block Length").in(FEET),
            figure("weightTons", "Total Tonnage (Tons)", "Weight", "Tons", "Block Weight")
                    .in(TONS));

    private static final List<Heading> LINK_COLUMNS = List.of(
            text("from", "Origin", "Node1", "Orig", "From Node", "Origin Node"),
            text("to", "Destination", "Node2", "Dest", "To Node", "Destination Node"),
            figure("miles", "Distance (Miles)").in(MILES),
            figure("maxLengthFeet", "Max Train Length(Feet)", "Max Length").in(FEET),
            figure(
                            "maxWeightTons",
                            "Max Tonnage (Tons)",
                            "Max Weight",
                            "Max Train Weight",
                            "Max Train Tonnage",
                            "Max Tons")
                    .in(TONS),
            count("maxTrains", "Max # of Trains"));

    private static final List<Heading> CREW_SEGMENT_COLUMNS = List.of(
            text("from", "Node1", "Origin", "Station1", "From Node", "End Point 1"),
            text("to", "Node2", "Destination", "Station2", "To Node", "End Point 2"));

    private static final List<Heading> PARAMETER_COLUMNS =
            List.of(text("parameter", "Parameters", "Name", "Parameter Name", "Setting"), text("value", "Values"));

    private static final List<Heading> OPTION_COLUMNS = List.of(text("option", "Option"), text("value", "Value"));

    private static final Map<String, TableKind> BY_TITLE = new HashMap<>();

    static {
        for (TableKind section : values()) {
            for (String title : (section.field + "|" + section.title + "|" + section.otherTitles).split("\\|", -1)) {
                BY_TITLE.put(Heading.key(title), section);
            }
        }
        BY_TITLE.remove("");
    }

    private final String field;
    private final String title;
    private final String otherTitles;

    TableKind(String field, String title, String... otherTitles) {
        this.field = field;
        this.title = title;
        this.otherTitles = String.join("|", otherTitles);
    }

    /** The table that a title or a sheet's name stands for, if any. */
    static @Nullable TableKind titled(String text) {
        String bare = text.startsWith("[") ? text.substring(1) : text;
        return BY_TITLE.get(Heading.key(bare));
    }

    /** Its name in the JSON. */
    public String field() {
        return field;
    }

    public String title() {
        return title;
    }

    boolean holdsSettings() {
        return this == PARAMETERS || this == OPTIONS;
    }

    public List<Heading> columns() {
        return switch (this) {
            case STATIONS -> STATION_COLUMNS;
            case BLOCKS -> BLOCK_COLUMNS;
            case LINKS -> LINK_COLUMNS;
            case CREW_SEGMENTS -> CREW_SEGMENT_COLUMNS;
            case PARAMETERS -> PARAMETER_COLUMNS;
            case OPTIONS -> OPTION_COLUMNS;
        };
    }
}
