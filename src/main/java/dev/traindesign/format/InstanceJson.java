package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An instance as the API and the JSON files spell it. */
@Schema(name = "Instance", description = "A railroad and the blocks to move on it. Money is in any one currency.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record InstanceJson(
        @Schema(description = "A name to know the instance by, of up to 200 characters") @Nullable
        String name,

        @Schema(description = "The nodes of the network", requiredMode = REQUIRED)
        List<StationJson> stations,

        @Schema(description = "The tracks, each listed once", requiredMode = REQUIRED)
        List<LinkJson> links,

        @Schema(description = "The stretches that crews run", requiredMode = REQUIRED)
        List<CrewSegmentJson> crewSegments,

        @Schema(description = "The traffic to carry", requiredMode = REQUIRED)
        List<BlockJson> blocks,

        @Schema(description = "The price of each thing that a plan pays for", requiredMode = REQUIRED)
        UnitCostsJson costs,

        @Schema(description = "The limits on trains and blocks", requiredMode = REQUIRED)
        LimitsJson limits) {

    @Schema(name = "Station", description = "A node of the network. Coordinates serve only to draw it.")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record StationJson(
            @Schema(description = "Unique among the stations. A number is read as text", requiredMode = REQUIRED)
            String id,

            @Schema(description = "Money per block that changes trains here", requiredMode = REQUIRED)
            BigDecimal swapCost,

            @Schema(description = "Degrees north, from -90 to 90; given with longitude") @Nullable
            BigDecimal latitude,

            @Schema(description = "Degrees east, from -180 to 180; given with latitude") @Nullable
            BigDecimal longitude,

            @Schema(description = "Position eastward on a plane, in any unit; given with y") @Nullable
            BigDecimal x,

            @Schema(description = "Position northward on a plane, in the unit of x") @Nullable
            BigDecimal y) {}

    @Schema(name = "Link", description = "A two-way track between two stations")
    public record LinkJson(
            @Schema(description = "The id of the station at one end", requiredMode = REQUIRED)
            String from,

            @Schema(description = "The id of the station at the other end", requiredMode = REQUIRED)
            String to,

            @Schema(description = "Its length in miles, above 0", requiredMode = REQUIRED)
            BigDecimal miles,

            @Schema(description = "The most feet of blocks aboard one train", requiredMode = REQUIRED)
            BigDecimal maxLengthFeet,

            @Schema(description = "The most tons of blocks aboard one train", requiredMode = REQUIRED)
            BigDecimal maxWeightTons,

            @Schema(
                    description = "The most passages of trains, counted as limits.linkTrainsCounted says",
                    requiredMode = REQUIRED)
            int maxTrains) {}

    @Schema(name = "CrewSegment", description = "Two end points, between which crews run either way on a shortest path")
    public record CrewSegmentJson(
            @Schema(description = "The id of the station at one end", requiredMode = REQUIRED)
            String from,

            @Schema(description = "The id of the station at the other end", requiredMode = REQUIRED)
            String to) {}

    @Schema(name = "Block", description = "Cars that travel together from one origin to one destination")
    public record BlockJson(
            @Schema(description = "Unique among the blocks. A number is read as text", requiredMode = REQUIRED)
            String id,

            @Schema(description = "The id of the station where it starts", requiredMode = REQUIRED)
            String origin,

            @Schema(description = "The id of the station where it is due", requiredMode = REQUIRED)
            String destination,

            @Schema(description = "The number of cars, at least 1", requiredMode = REQUIRED)
            int cars,

            @Schema(description = "The whole block's length in feet", requiredMode = REQUIRED)
            BigDecimal lengthFeet,

            @Schema(description = "The whole block's weight in tons", requiredMode = REQUIRED)
            BigDecimal weightTons) {}

    @Schema(name = "UnitCosts", description = "The price of one of each thing. Swaps are priced by their station.")
    public record UnitCostsJson(
            @Schema(description = "Money per train", requiredMode = REQUIRED)
            BigDecimal trainStart,

            @Schema(description = "Money per mile that a train runs", requiredMode = REQUIRED)
            BigDecimal trainMile,

            @Schema(description = "Money per stop on the way to pick up or set out blocks", requiredMode = REQUIRED)
            BigDecimal workEvent,

            @Schema(description = "Money per mile that a car rides", requiredMode = REQUIRED)
            BigDecimal carMile,

            @Schema(
                    description = "Money per leg by which a crew segment's two directions differ",
                    requiredMode = REQUIRED)
            BigDecimal crewImbalance,

            @Schema(
                    description = "Money per train by which a station's starts and ends differ",
                    requiredMode = REQUIRED)
            BigDecimal trainImbalance,

            @Schema(description = "Money per car that is not carried", requiredMode = REQUIRED)
            BigDecimal missedCar) {}

    @Schema(name = "Limits", description = "The limits on trains and blocks, and how two of them are counted")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record LimitsJson(
            @Schema(
                    description = "The most blocks on a train, at least 1, counted as blocksCounted says",
                    requiredMode = REQUIRED)
            int blocksPerTrain,

            @Schema(description = "The most times that a block changes trains", requiredMode = REQUIRED)
            int swapsPerBlock,

            @Schema(
                    description = "The most stops that a train makes on the way to pick up or set out",
                    requiredMode = REQUIRED)
            int workEventsPerTrain,

            @Schema(
                    description =
                            "Whether a link's maxTrains holds for both directions together (the default) or for each")
            Limits.@Nullable LinkTrainsCounted linkTrainsCounted,

            @Schema(
                    description =
                            "Whether blocksPerTrain counts the rides over the whole route (the default) or the blocks aboard at once")
            Limits.@Nullable BlocksCounted blocksCounted) {}

    public static InstanceJson of(Instance instance) {
        UnitCosts costs = instance.costs();
        Limits limits = instance.limits();
        return new InstanceJson(
                instance.name(),
                map(
                        instance.stations(),
                        s -> new StationJson(s.id(), s.swapCost(), s.latitude(), s.longitude(), s.x(), s.y())),
                map(
                        instance.links(),
                        l -> new LinkJson(
                                l.from(), l.to(), l.miles(), l.maxLengthFeet(), l.maxWeightTons(), l.maxTrains())),
                map(instance.crewSegments(), s -> new CrewSegmentJson(s.from(), s.to())),
                map(
                        instance.blocks(),
                        b -> new BlockJson(
                                b.id(), b.origin(), b.destination(), b.cars(), b.lengthFeet(), b.weightTons())),
                new UnitCostsJson(
                        costs.trainStart(),
                        costs.trainMile(),
                        costs.workEvent(),
                        costs.carMile(),
                        costs.crewImbalance(),
                        costs.trainImbalance(),
                        costs.missedCar()),
                new LimitsJson(
                        limits.blocksPerTrain(),
                        limits.swapsPerBlock(),
                        limits.workEventsPerTrain(),
                        limits.linkTrainsCounted(),
                        limits.blocksCounted()));
    }

    /** The instance as written, not validated. */
    Instance toInstance() {
        return new Instance(
                name,
                map(stations, s -> new Station(s.id(), s.swapCost(), s.latitude(), s.longitude(), s.x(), s.y())),
                map(
                        links,
                        l -> new Link(
                                l.from(), l.to(), l.miles(), l.maxLengthFeet(), l.maxWeightTons(), l.maxTrains())),
                map(crewSegments, s -> new CrewSegment(s.from(), s.to())),
                map(
                        blocks,
                        b -> new Block(b.id(), b.origin(), b.destination(), b.cars(), b.lengthFeet(), b.weightTons())),
                new UnitCosts(
                        costs.trainStart(),
                        costs.trainMile(),
                        costs.workEvent(),
                        costs.carMile(),
                        costs.crewImbalance(),
                        costs.trainImbalance(),
                        costs.missedCar()),
                new Limits(
                        limits.blocksPerTrain(),
                        limits.swapsPerBlock(),
                        limits.workEventsPerTrain(),
                        Objects.requireNonNullElse(
                                limits.linkTrainsCounted(), Limits.LinkTrainsCounted.BOTH_DIRECTIONS),
                        Objects.requireNonNullElse(limits.blocksCounted(), Limits.BlocksCounted.WHOLE_ROUTE)));
    }

    private static <A, B> List<B> map(List<A> items, Function<A, B> convert) {
        return items.stream().map(convert).toList();
    }
}
