package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Station;
import java.math.BigDecimal;

/** The fields of a station. */
public final class StationFields {

    public static final Fields<Station> ALL = new Fields<>(
            Station.class, "A node of the network. Coordinates serve only to draw it.", StationFields::create);

    public static final Field<Station, String> ID = ALL.add("id", Station::id, Kind.TEXT)
            .called("station id")
            .described("Unique among the stations. A number is read as text")
            .headed("Node|Station|Yard|Location|Stn|Code|Name|Place|Site|SPLC|FSAC|TIPLOC")
            .key()
            .essential();

    public static final Field<Station, BigDecimal> SWAP_COST = ALL.add("swapCost", Station::swapCost, Kind.MONEY)
            .called("swap cost")
            .described("Money per block that changes trains here")
            .headed("BlockSwap Cost|Swapping cost|Cost per swap|Cost per block swap|Switching cost");

    public static final Field<Station, BigDecimal> LATITUDE = ALL.add(
                    "latitude", Station::latitude, new Kind.Coordinate(BigDecimal.valueOf(90)))
            .described("Degrees north, from -90 to 90; given with longitude")
            .headed("Latitude|Lat|Station lat")
            .optional();

    public static final Field<Station, BigDecimal> LONGITUDE = ALL.add(
                    "longitude", Station::longitude, new Kind.Coordinate(BigDecimal.valueOf(180)))
            .described("Degrees east, from -180 to 180; given with latitude")
            .headed("Longitude|Lon|Long|Lng|Station lon")
            .optional();

    public static final Field<Station, BigDecimal> X = ALL.add("x", Station::x, new Kind.Coordinate(Decimals.LARGEST))
            .called("x coordinate")
            .described("Position eastward on a plane, in any unit; given with y")
            .headed("X|Easting")
            .optional();

    public static final Field<Station, BigDecimal> Y = ALL.add("y", Station::y, new Kind.Coordinate(Decimals.LARGEST))
            .called("y coordinate")
            .described("Position northward on a plane, in the unit of x")
            .headed("Y|Northing")
            .optional();

    public static final Field<Station, Boolean> TERMINAL = ALL.add("terminal", Station::terminal, Kind.FLAG)
            .described("Whether trains may start and end here")
            .headed("Terminal|Is terminal")
            .orElse(true)
            .ownRule();

    public static final Field<Station, Integer> MAX_TRAINS_WORKED = ALL.add(
                    "maxTrainsWorked", Station::maxTrainsWorked, Kind.LIMIT)
            .called("limit on trains worked")
            .described("The most starts, ends and work events here, added up")
            .headed("Max Trains Worked")
            .optional("no limit")
            .ownRule();

    public static final Field<Station, Integer> MAX_SWAPPED_CARS = ALL.add(
                    "maxSwappedCars", Station::maxSwappedCars, Kind.LIMIT)
            .called("limit on swapped cars")
            .described("The most cars that change trains here, once for each swap")
            .headed("Max Swapped Cars|Max cars swapped")
            .optional("no limit")
            .ownRule();

    public static final Field<Station, BigDecimal> SWAP_COST_PER_CAR = ALL.add(
                    "swapCostPerCar", Station::swapCostPerCar, Kind.MONEY)
            .called("swap cost per car")
            .described("Money per car that changes trains here, on top of swapCost")
            .headed("Swap Cost per Car|BlockSwap cost per car")
            .orElse(BigDecimal.ZERO)
            .ownRule();

    public static final Field<Station, Integer> WORK_TRACKS = ALL.add("workTracks", Station::workTracks, Kind.LIMIT)
            .called("limit on work tracks")
            .described("The most trains that are worked here at one time")
            .headed("Work Tracks|Working tracks")
            .optional("no limit")
            .timed();

    public static final Field<Station, Integer> SWAP_MINUTES = ALL.add(
                    "swapMinutes", Station::swapMinutes, Kind.MINUTES)
            .called("time of a swap")
            .described("The least time between two rides here (minutes)")
            .headed("Swap Time (Minutes)|Connection time|Min connection time")
            .optional("timing.swapMinutes")
            .timed();

    private StationFields() {}

    private static Station create(Fields.Builder<Station> values) {
        return new Station(
                values.get(ID),
                values.get(SWAP_COST),
                values.find(LATITUDE),
                values.find(LONGITUDE),
                values.find(X),
                values.find(Y),
                values.get(TERMINAL),
                values.find(MAX_TRAINS_WORKED),
                values.find(MAX_SWAPPED_CARS),
                values.get(SWAP_COST_PER_CAR),
                values.find(WORK_TRACKS),
                values.find(SWAP_MINUTES));
    }
}
