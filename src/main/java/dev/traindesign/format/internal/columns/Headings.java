package dev.traindesign.format.internal.columns;

import static dev.traindesign.format.internal.columns.Heading.choice;
import static dev.traindesign.format.internal.columns.Heading.count;
import static dev.traindesign.format.internal.columns.Heading.figure;
import static dev.traindesign.format.internal.columns.Heading.flag;
import static dev.traindesign.format.internal.columns.Heading.text;
import static dev.traindesign.format.internal.columns.Heading.time;
import static dev.traindesign.format.internal.columns.Measure.CARS;
import static dev.traindesign.format.internal.columns.Measure.FEET;
import static dev.traindesign.format.internal.columns.Measure.HOURS;
import static dev.traindesign.format.internal.columns.Measure.MILES;
import static dev.traindesign.format.internal.columns.Measure.MILES_PER_HOUR;
import static dev.traindesign.format.internal.columns.Measure.MINUTES;
import static dev.traindesign.format.internal.columns.Measure.MONEY;
import static dev.traindesign.format.internal.columns.Measure.MONEY_PER_MILE;
import static dev.traindesign.format.internal.columns.Measure.NUMBER;
import static dev.traindesign.format.internal.columns.Measure.TONS;

import dev.traindesign.model.Limits;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every column and parameter of the tables. A line here is all that reading, writing and importing need for a field of
 * the instance's JSON.
 *
 * <p>Each gives the field, then its spellings, of which the first is the one written. Spellings need not differ by
 * case, punctuation, plurals, brackets, "total" or "number of", nor by a unit, "code" or "station" at their end.
 */
public final class Headings {
    private static final String FROM = "From|Orig|Org|Source|Start|Begin|Src";
    private static final String TO = "To|Dest|Dst|Target|End";

    static final List<Heading> STATIONS = List.of(
            text("id", "Node|Station|Yard|Location|Stn|Code|Name|Place|Site|SPLC|FSAC|TIPLOC")
                    .essential(),
            figure("swapCost", MONEY, "BlockSwap Cost|Swapping cost|Cost per swap|Cost per block swap|Switching cost"),
            figure("latitude", NUMBER, "Latitude|Lat|Station lat").optional(),
            figure("longitude", NUMBER, "Longitude|Lon|Long|Lng|Station lon").optional(),
            figure("x", NUMBER, "X|Easting").optional(),
            figure("y", NUMBER, "Y|Northing").optional(),
            flag("terminal", "Terminal|Is terminal").optional(),
            count("maxTrainsWorked", NUMBER, "Max Trains Worked").optional(),
            count("maxSwappedCars", NUMBER, "Max Swapped Cars|Max cars swapped").optional(),
            figure("swapCostPerCar", MONEY, "Swap Cost per Car|BlockSwap cost per car")
                    .optional(),
            count("workTracks", NUMBER, "Work Tracks|Working tracks").optional(),
            count("swapMinutes", MINUTES, "Swap Time (Minutes)|Connection time|Min connection time")
                    .optional(),
            flag(
                            "crewChange",
                            "Crew change|Crew change point|Is crew change|Crew change flag|Crew base|Crew depot|Crew terminal|Crew point|Crew")
                    .importOnly());

    static final List<Heading> BLOCKS = List.of(
            text("id", "BlockID|Block|Flow|Shipment"),
            text("origin", "Origin|" + FROM).essential(),
            text("destination", "Destination|" + TO).essential(),
            count(
                            "cars",
                            CARS,
                            "# of Cars|Railcars|Car count|Wagons|Wagon count|Carloads|Wagonloads|Freight cars|N cars|Car qty|Car volume")
                    .essential(),
            figure("lengthFeet", FEET, "Total Length (Feet)|Block length|Len|Footage|Feet|Metres|Meters"),
            figure(
                    "weightTons",
                    TONS,
                    "Total Tonnage (Tons)|Weight|Tons|Tonnes|Block weight|Block tonnage|Gross|Gross weight|Gross tonnage|Gross wt|Wt|Mass|Trailing tons"),
            figure("missedCarCost", MONEY, "Missed Cost per Car|Missed cost per railcar")
                    .optional(),
            count("maxSwaps", NUMBER, "Max Swaps|Max block swaps").optional(),
            time("readyMinute", "Ready Time|Ready|Ready at|Release time|Cutoff time")
                    .optional(),
            figure("dueHours", HOURS, "Due (Hours)|Due within|Promised transit|Transit time promised")
                    .optional());

    static final List<Heading> LINKS = List.of(
            text("from", "Origin|Node1|Station1|Node A|Station A|A end|" + FROM).essential(),
            text("to", "Destination|Node2|Station2|Node B|Station B|B end|" + TO)
                    .essential(),
            figure(
                            "miles",
                            MILES,
                            "Distance (Miles)|Dist|Mileage|Length|Len|Km|Kilometres|Kilometers|Route miles|Route km|Track miles|Track km|Track length|Link length|Segment length|Section length")
                    .essential(),
            figure(
                    "maxLengthFeet",
                    FEET,
                    "Max Train Length(Feet)|Max length|Max len|Length limit|Train length limit|Train length|Siding length"),
            figure(
                    "maxWeightTons",
                    TONS,
                    "Max Tonnage (Tons)|Max weight|Max train weight|Max train tonnage|Max train tons|Max train tonnes|Max tons|Max tonnes|Max gross|Max gross weight|Max trailing tons|Max load|Weight limit|Tonnage limit|Tonnage rating"),
            count(
                    "maxTrains",
                    NUMBER,
                    "Max # of Trains|Train limit|Train capacity|Line capacity|Train paths|Trains per day|Trains per week"),
            figure("maxWeightTonsReverse", TONS, "Max Reverse Tonnage (Tons)|Max tonnage reverse|Max weight reverse")
                    .optional(),
            figure("speedMph", MILES_PER_HOUR, "Speed (mph)|Average speed|Running speed|Train speed")
                    .optional());

    static final List<Heading> CREW_SEGMENTS = List.of(
            text("from", "Node1|Origin|Station1|Node A|Station A|End point 1|Terminal 1|Home terminal|Home|" + FROM)
                    .essential(),
            text(
                            "to",
                            "Node2|Destination|Station2|Node B|Station B|End point 2|Terminal 2|Away terminal|Away|Away from home terminal|"
                                    + TO)
                    .essential());

    static final List<Heading> PARAMETERS = List.of(
            text("parameter", "Parameters|Name|Setting|Item|Key").essential(),
            text("value", "Values|Amount").essential());

    static final List<Heading> OPTIONS = List.of(
            text("parameter", "Option").essential(), text("value", "Value").essential());

    /** The rows of the Parameters and Options tables, by JSON pointer. Either table may hold any of them. */
    public static final List<Heading> SETTINGS = List.of(
            figure(
                    "/costs/crewImbalance",
                    MONEY,
                    "Crew Imbalance Penalty per imbalance|Crew imbalance penalty|Crew imbalance cost"),
            figure(
                    "/costs/trainImbalance",
                    MONEY,
                    "Train Imbalance Penalty per imbalance|Train imbalance penalty|Train imbalance cost"),
            figure(
                    "/costs/trainMile",
                    MONEY_PER_MILE,
                    "Train travel cost per mile|Train travel cost|Cost per train mile|Cost per train km|Train cost per mile|Train cost per km|Train mile cost"),
            figure(
                    "/costs/carMile",
                    MONEY_PER_MILE,
                    "Car travel cost per mile|Car travel cost|Cost per car mile|Cost per car km|Cost per wagon km|Car cost per mile|Car cost per km|Car mile cost|Railcar travel cost"),
            figure("/costs/workEvent", MONEY, "Cost per work event|Work event cost"),
            count("/limits/blocksPerTrain", NUMBER, "Maximum Blocks per train"),
            count("/limits/swapsPerBlock", NUMBER, "Maximum Block swaps per block|Max swaps per block|Max block swaps"),
            count(
                    "/limits/workEventsPerTrain",
                    NUMBER,
                    "Maximum intermediate work events per train|Max work events per train|Max work events"),
            figure("/costs/trainStart", MONEY, "Train start Cost|Cost per train start"),
            figure(
                    "/costs/missedCar",
                    MONEY,
                    "Missed cost per railcar|Missed cost per car|Missed car cost|Cost per missed car"),
            text("/name", "Instance name").optional(),
            choice("/limits/linkTrainsCounted", Limits.LinkTrainsCounted.values(), "Link trains counted")
                    .optional(),
            choice("/limits/blocksCounted", Limits.BlocksCounted.values(), "Blocks counted")
                    .optional(),
            figure("/limits/milesPerTrain", MILES, "Maximum miles per train|Max km per train|Max distance per train")
                    .optional(),
            count("/limits/reversalsPerTrain", NUMBER, "Maximum reversals per train")
                    .optional(),
            count("/timing/cycleHours", HOURS, "Cycle (Hours)|Cycle length|Cycle time")
                    .optional(),
            figure("/timing/speedMph", MILES_PER_HOUR, "Speed (mph)|Average speed|Train speed")
                    .optional(),
            count("/timing/workEventMinutes", MINUTES, "Work event time (Minutes)")
                    .optional(),
            count("/timing/crewChangeMinutes", MINUTES, "Crew change time (Minutes)")
                    .optional(),
            count("/timing/swapMinutes", MINUTES, "Swap time (Minutes)|Connection time")
                    .optional(),
            count("/timing/headwayMinutes", MINUTES, "Headway (Minutes)|Min headway")
                    .optional(),
            figure("/timing/carHour", MONEY, "Cost per car hour|Car hour cost").optional(),
            figure("/timing/trainHour", MONEY, "Cost per train hour|Train hour cost")
                    .optional(),
            figure("/timing/lateCarHour", MONEY, "Cost per late car hour|Late car hour cost")
                    .optional());

    private static final Set<String> KEYS = Stream.of(
                    STATIONS, BLOCKS, LINKS, CREW_SEGMENTS, PARAMETERS, OPTIONS, SETTINGS)
            .flatMap(List::stream)
            .flatMap(heading -> heading.keys().stream())
            .collect(Collectors.toUnmodifiableSet());

    private Headings() {}

    /** Whether a text may name some column or parameter. */
    public static boolean isKnown(String text) {
        Label label = Label.of(text);
        return Stream.concat(label.nameKeys().stream(), label.figureKeys().stream())
                .anyMatch(KEYS::contains);
    }

    /** The parameter that a text names. */
    public static Optional<Heading> setting(String text) {
        Label label = Label.of(text);
        return SETTINGS.stream()
                .filter(setting -> label.distance(setting) != Label.UNLIKE)
                .min(Comparator.comparingInt(label::distance));
    }
}
