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
import dev.traindesign.model.timing.Timing;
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
        LimitsJson limits,

        @Schema(description = "Makes the instance timed, even if empty") @Nullable
        TimingJson timing) {

    public InstanceJson(
            @Nullable String name,
            List<StationJson> stations,
            List<LinkJson> links,
            List<CrewSegmentJson> crewSegments,
            List<BlockJson> blocks,
            UnitCostsJson costs,
            LimitsJson limits) {
        this(name, stations, links, crewSegments, blocks, costs, limits, null);
    }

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
            BigDecimal y,

            @Schema(description = "Whether trains may start and end here. Default: true") @Nullable
            Boolean terminal,

            @Schema(description = "The most starts, ends and work events here, added up. Default: no limit") @Nullable
            Integer maxTrainsWorked,

            @Schema(description = "The most cars that change trains here, once for each swap. Default: no limit")
            @Nullable
            Integer maxSwappedCars,

            @Schema(description = "Money per car that changes trains here, on top of swapCost. Default: 0") @Nullable
            BigDecimal swapCostPerCar,

            @Schema(description = "With timing: the most trains that are worked here at one time. Default: no limit")
            @Nullable
            Integer workTracks,

            @Schema(
                    description =
                            "With timing: the least time between two rides here (minutes). Default: timing.swapMinutes")
            @Nullable
            Integer swapMinutes) {
        public StationJson(
                String id,
                BigDecimal swapCost,
                @Nullable BigDecimal latitude,
                @Nullable BigDecimal longitude,
                @Nullable BigDecimal x,
                @Nullable BigDecimal y) {
            this(id, swapCost, latitude, longitude, x, y, null, null, null, null, null, null);
        }

        /** Defaults are left out, so that an instance has one spelling. */
        static StationJson of(Station s) {
            return new StationJson(
                    s.id(),
                    s.swapCost(),
                    s.latitude(),
                    s.longitude(),
                    s.x(),
                    s.y(),
                    s.terminal() ? null : false,
                    s.maxTrainsWorked(),
                    s.maxSwappedCars(),
                    s.swapCostPerCar().signum() == 0 ? null : s.swapCostPerCar(),
                    s.workTracks(),
                    s.swapMinutes());
        }

        Station toStation() {
            return new Station(id, swapCost, latitude, longitude, x, y)
                    .withOwnRules(terminal, maxTrainsWorked, maxSwappedCars, swapCostPerCar)
                    .withTiming(workTracks, swapMinutes);
        }
    }

    @Schema(name = "Link", description = "A two-way track between two stations")
    @JsonInclude(JsonInclude.Include.NON_NULL)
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
            int maxTrains,

            @Schema(description = "The weight limit from `to` to `from`, in tons. Default: maxWeightTons") @Nullable
            BigDecimal maxWeightTonsReverse,

            @Schema(description = "With timing: the speed of trains, in miles per hour. Default: timing.speedMph")
            @Nullable
            BigDecimal speedMph) {
        public LinkJson(
                String from,
                String to,
                BigDecimal miles,
                BigDecimal maxLengthFeet,
                BigDecimal maxWeightTons,
                int maxTrains) {
            this(from, to, miles, maxLengthFeet, maxWeightTons, maxTrains, null, null);
        }

        static LinkJson of(Link l) {
            return new LinkJson(
                    l.from(),
                    l.to(),
                    l.miles(),
                    l.maxLengthFeet(),
                    l.maxWeightTons(),
                    l.maxTrains(),
                    l.maxWeightTonsReverse(),
                    l.speedMph());
        }

        Link toLink() {
            return new Link(from, to, miles, maxLengthFeet, maxWeightTons, maxTrains, maxWeightTonsReverse, speedMph);
        }
    }

    @Schema(name = "CrewSegment", description = "Two end points, between which crews run either way on a shortest path")
    public record CrewSegmentJson(
            @Schema(description = "The id of the station at one end", requiredMode = REQUIRED)
            String from,

            @Schema(description = "The id of the station at the other end", requiredMode = REQUIRED)
            String to) {}

    @Schema(name = "Block", description = "Cars that travel together from one origin to one destination")
    @JsonInclude(JsonInclude.Include.NON_NULL)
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
            BigDecimal weightTons,

            @Schema(description = "Money per car if this block is not carried. Default: costs.missedCar") @Nullable
            BigDecimal missedCarCost,

            @Schema(description = "The most times that this block changes trains. Default: limits.swapsPerBlock")
            @Nullable
            Integer maxSwaps,

            @Schema(
                    description =
                            "With timing: when its cars can leave (minutes from the start of the cycle). Default: whenever its first train does")
            @Nullable
            Integer readyMinute,

            @Schema(description = "With timing: the transit time promised (hours). Default: none") @Nullable
            BigDecimal dueHours) {
        public BlockJson(
                String id, String origin, String destination, int cars, BigDecimal lengthFeet, BigDecimal weightTons) {
            this(id, origin, destination, cars, lengthFeet, weightTons, null, null, null, null);
        }

        static BlockJson of(Block b) {
            return new BlockJson(
                    b.id(),
                    b.origin(),
                    b.destination(),
                    b.cars(),
                    b.lengthFeet(),
                    b.weightTons(),
                    b.missedCarCost(),
                    b.maxSwaps(),
                    b.readyMinute(),
                    b.dueHours());
        }

        Block toBlock() {
            return new Block(
                    id,
                    origin,
                    destination,
                    cars,
                    lengthFeet,
                    weightTons,
                    missedCarCost,
                    maxSwaps,
                    readyMinute,
                    dueHours);
        }
    }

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
            Limits.@Nullable BlocksCounted blocksCounted,

            @Schema(description = "The longest route of one train, in miles. Default: no limit") @Nullable
            BigDecimal milesPerTrain,

            @Schema(description = "The most positions at which one train goes straight back. Default: no limit")
            @Nullable
            Integer reversalsPerTrain) {
        public LimitsJson(
                int blocksPerTrain,
                int swapsPerBlock,
                int workEventsPerTrain,
                Limits.@Nullable LinkTrainsCounted linkTrainsCounted,
                Limits.@Nullable BlocksCounted blocksCounted) {
            this(blocksPerTrain, swapsPerBlock, workEventsPerTrain, linkTrainsCounted, blocksCounted, null, null);
        }
    }

    @Schema(name = "Timing", description = "The repeating timetable: each train runs once a cycle")
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record TimingJson(
            @Schema(
                    description =
                            "The length of the cycle, in whole hours: 24 for a daily plan, 168 for a weekly one. Default: 24")
            @Nullable
            Integer cycleHours,

            @Schema(description = "Miles per hour on every link that gives no speed. Default: 25") @Nullable
            BigDecimal speedMph,

            @Schema(
                    description =
                            "The least stand for a work event, and how long a train holds a work track (minutes). Default: 60")
            @Nullable
            Integer workEventMinutes,

            @Schema(description = "The least stand at a crew change (minutes). Default: 15") @Nullable
            Integer crewChangeMinutes,

            @Schema(
                    description =
                            "The least time from a block's set-out to its next departure, where the station gives none (minutes). Default: 180")
            @Nullable
            Integer swapMinutes,

            @Schema(
                    description =
                            "The least time between two trains that enter a link in one direction (minutes). Default: 10")
            @Nullable
            Integer headwayMinutes,

            @Schema(description = "Money per hour that a car is in transit. Default: 1") @Nullable
            BigDecimal carHour,

            @Schema(
                    description =
                            "Money per hour from the first departure of a train to its last arrival. Default: 100")
            @Nullable
            BigDecimal trainHour,

            @Schema(description = "Money per hour that a car is in transit beyond dueHours. Default: 3") @Nullable
            BigDecimal lateCarHour) {
        static TimingJson of(Timing t) {
            return new TimingJson(
                    t.cycleHours(),
                    t.speedMph(),
                    t.workEventMinutes(),
                    t.crewChangeMinutes(),
                    t.swapMinutes(),
                    t.headwayMinutes(),
                    t.carHour(),
                    t.trainHour(),
                    t.lateCarHour());
        }

        Timing toTiming() {
            return new Timing(
                    Objects.requireNonNullElse(cycleHours, Timing.DEFAULTS.cycleHours()),
                    Objects.requireNonNullElse(speedMph, Timing.DEFAULTS.speedMph()),
                    Objects.requireNonNullElse(workEventMinutes, Timing.DEFAULTS.workEventMinutes()),
                    Objects.requireNonNullElse(crewChangeMinutes, Timing.DEFAULTS.crewChangeMinutes()),
                    Objects.requireNonNullElse(swapMinutes, Timing.DEFAULTS.swapMinutes()),
                    Objects.requireNonNullElse(headwayMinutes, Timing.DEFAULTS.headwayMinutes()),
                    Objects.requireNonNullElse(carHour, Timing.DEFAULTS.carHour()),
                    Objects.requireNonNullElse(trainHour, Timing.DEFAULTS.trainHour()),
                    Objects.requireNonNullElse(lateCarHour, Timing.DEFAULTS.lateCarHour()));
        }
    }

    public static InstanceJson of(Instance instance) {
        UnitCosts costs = instance.costs();
        Limits limits = instance.limits();
        Timing timing = instance.timing();
        return new InstanceJson(
                instance.name(),
                map(instance.stations(), StationJson::of),
                map(instance.links(), LinkJson::of),
                map(instance.crewSegments(), s -> new CrewSegmentJson(s.from(), s.to())),
                map(instance.blocks(), BlockJson::of),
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
                        limits.blocksCounted(),
                        limits.milesPerTrain(),
                        limits.reversalsPerTrain()),
                timing == null ? null : TimingJson.of(timing));
    }

    /** The instance as written, not validated. */
    public Instance toInstance() {
        return new Instance(
                name,
                map(stations, StationJson::toStation),
                map(links, LinkJson::toLink),
                map(crewSegments, s -> new CrewSegment(s.from(), s.to())),
                map(blocks, BlockJson::toBlock),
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
                        Objects.requireNonNullElse(limits.blocksCounted(), Limits.BlocksCounted.WHOLE_ROUTE),
                        limits.milesPerTrain(),
                        limits.reversalsPerTrain()),
                timing == null ? null : timing.toTiming());
    }

    private static <A, B> List<B> map(List<A> items, Function<A, B> convert) {
        return items.stream().map(convert).toList();
    }
}
