package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Link;
import java.math.BigDecimal;

/** The fields of a link. */
public final class LinkFields {

    private static final Kind.Figure DISTANCE = Kind.figure(Measure.MILES)
            .atMost(Decimals.LONGEST_LINK)
            .aboveZero("The link has no length.", "Give a distance above 0 miles.");

    public static final Fields<Link> ALL =
            new Fields<>(Link.class, "A two-way track between two stations", LinkFields::create);

    public static final Field<Link, String> FROM = ALL.add("from", Link::from, Kind.STATION)
            .described("The id of the station at one end")
            .headed("Origin|Node1|Station1|Node A|Station A|A end|" + Ends.FROM)
            .key()
            .essential();

    public static final Field<Link, String> TO = ALL.add("to", Link::to, Kind.STATION)
            .described("The id of the station at the other end")
            .headed("Destination|Node2|Station2|Node B|Station B|B end|" + Ends.TO)
            .key()
            .essential();

    public static final Field<Link, BigDecimal> MILES = ALL.add("miles", Link::miles, DISTANCE)
            .called("distance")
            .described("Its length in miles, above 0")
            .headed(
                    "Distance (Miles)|Dist|Mileage|Length|Len|Km|Kilometres|Kilometers|Route miles|Route km|Track miles|Track km|Track length|Link length|Segment length|Section length")
            .essential();

    public static final Field<Link, BigDecimal> MAX_LENGTH_FEET = ALL.add(
                    "maxLengthFeet", Link::maxLengthFeet, Kind.figure(Measure.FEET))
            .called("length limit")
            .described("The most feet of blocks aboard one train")
            .headed(
                    "Max Train Length(Feet)|Max length|Max len|Length limit|Train length limit|Train length|Siding length");

    public static final Field<Link, BigDecimal> MAX_WEIGHT_TONS = ALL.add(
                    "maxWeightTons", Link::maxWeightTons, Kind.figure(Measure.TONS))
            .called("weight limit")
            .described("The most tons of blocks aboard one train")
            .headed(
                    "Max Tonnage (Tons)|Max weight|Max train weight|Max train tonnage|Max train tons|Max train tonnes|Max tons|Max tonnes|Max gross|Max gross weight|Max trailing tons|Max load|Weight limit|Tonnage limit|Tonnage rating");

    public static final Field<Link, Integer> MAX_TRAINS = ALL.add("maxTrains", Link::maxTrains, Kind.LIMIT)
            .called("limit on trains")
            .described("The most passages of trains, counted as limits.linkTrainsCounted says")
            .headed(
                    "Max # of Trains|Train limit|Train capacity|Line capacity|Train paths|Trains per day|Trains per week");

    public static final Field<Link, BigDecimal> MAX_WEIGHT_TONS_REVERSE = ALL.add(
                    "maxWeightTonsReverse", Link::maxWeightTonsReverse, Kind.figure(Measure.TONS))
            .called("reverse weight limit")
            .described("The weight limit from `to` to `from`, in tons")
            .headed("Max Reverse Tonnage (Tons)|Max tonnage reverse|Max weight reverse")
            .replacing(MAX_WEIGHT_TONS)
            .ownRule();

    public static final Field<Link, BigDecimal> SPEED_MPH = ALL.add("speedMph", Link::speedMph, Kind.SPEED)
            .called("speed")
            .described("The speed of trains, in miles per hour")
            .headed("Speed (mph)|Average speed|Running speed|Train speed")
            .optional("timing.speedMph")
            .timed();

    private LinkFields() {}

    private static Link create(Fields.Builder<Link> values) {
        return new Link(
                values.get(FROM),
                values.get(TO),
                values.get(MILES),
                values.get(MAX_LENGTH_FEET),
                values.get(MAX_WEIGHT_TONS),
                values.get(MAX_TRAINS),
                values.find(MAX_WEIGHT_TONS_REVERSE),
                values.find(SPEED_MPH));
    }
}
