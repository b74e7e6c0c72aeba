package dev.traindesign.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.internal.fields.InstanceFields;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The JSON of an instance, with the fields of release 1.2. It is kept for programs that use it, and gains no fields:
 * {@link InstanceFiles} reads and writes them all.
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record InstanceJson(
        @Nullable String name,

        List<StationJson> stations,

        List<LinkJson> links,

        List<CrewSegmentJson> crewSegments,

        List<BlockJson> blocks,

        UnitCostsJson costs,

        LimitsJson limits,

        @Nullable TimingJson timing) {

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

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record StationJson(
            String id,

            BigDecimal swapCost,

            @Nullable BigDecimal latitude,

            @Nullable BigDecimal longitude,

            @Nullable BigDecimal x,

            @Nullable BigDecimal y,

            @Nullable Boolean terminal,

            @Nullable Integer maxTrainsWorked,

            @Nullable Integer maxSwappedCars,

            @Nullable BigDecimal swapCostPerCar,

            @Nullable Integer workTracks,

            @Nullable Integer swapMinutes) {
        public StationJson(
                String id,
                BigDecimal swapCost,
                @Nullable BigDecimal latitude,
                @Nullable BigDecimal longitude,
                @Nullable BigDecimal x,
                @Nullable BigDecimal y) {
            this(id, swapCost, latitude, longitude, x, y, null, null, null, null, null, null);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record LinkJson(
            String from,

            String to,

            BigDecimal miles,

            BigDecimal maxLengthFeet,

            BigDecimal maxWeightTons,

            int maxTrains,

            @Nullable BigDecimal maxWeightTonsReverse,

            @Nullable BigDecimal speedMph) {
        public LinkJson(
                String from,
                String to,
                BigDecimal miles,
                BigDecimal maxLengthFeet,
                BigDecimal maxWeightTons,
                int maxTrains) {
            this(from, to, miles, maxLengthFeet, maxWeightTons, maxTrains, null, null);
        }
    }

    public record CrewSegmentJson(String from, String to) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record BlockJson(
            String id,

            String origin,

            String destination,

            int cars,

            BigDecimal lengthFeet,

            BigDecimal weightTons,

            @Nullable BigDecimal missedCarCost,

            @Nullable Integer maxSwaps,

            @Nullable Integer readyMinute,

            @Nullable BigDecimal dueHours) {
        public BlockJson(
                String id, String origin, String destination, int cars, BigDecimal lengthFeet, BigDecimal weightTons) {
            this(id, origin, destination, cars, lengthFeet, weightTons, null, null, null, null);
        }
    }

    public record UnitCostsJson(
            BigDecimal trainStart,

            BigDecimal trainMile,

            BigDecimal workEvent,

            BigDecimal carMile,

            BigDecimal crewImbalance,

            BigDecimal trainImbalance,

            BigDecimal missedCar) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record LimitsJson(
            int blocksPerTrain,

            int swapsPerBlock,

            int workEventsPerTrain,

            Limits.@Nullable LinkTrainsCounted linkTrainsCounted,

            Limits.@Nullable BlocksCounted blocksCounted,

            @Nullable BigDecimal milesPerTrain,

            @Nullable Integer reversalsPerTrain) {
        public LimitsJson(
                int blocksPerTrain,
                int swapsPerBlock,
                int workEventsPerTrain,
                Limits.@Nullable LinkTrainsCounted linkTrainsCounted,
                Limits.@Nullable BlocksCounted blocksCounted) {
            this(blocksPerTrain, swapsPerBlock, workEventsPerTrain, linkTrainsCounted, blocksCounted, null, null);
        }
    }

    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record TimingJson(
            @Nullable Integer cycleHours,

            @Nullable BigDecimal speedMph,

            @Nullable Integer workEventMinutes,

            @Nullable Integer crewChangeMinutes,

            @Nullable Integer swapMinutes,

            @Nullable Integer headwayMinutes,

            @Nullable BigDecimal carHour,

            @Nullable BigDecimal trainHour,

            @Nullable BigDecimal lateCarHour) {}

    /** Throws an {@link IllegalArgumentException} if the instance uses a later field. */
    public static InstanceJson of(Instance instance) {
        return FieldJson.toFixedRecord(InstanceFiles.tree(instance), InstanceJson.class);
    }

    /** The instance as written, not validated. */
    public Instance toInstance() {
        return FieldJson.read(InstanceFields.ALL, JsonSyntax.MAPPER.<JsonNode>valueToTree(this));
    }
}
