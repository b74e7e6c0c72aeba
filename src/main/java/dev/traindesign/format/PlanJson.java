package dev.traindesign.format;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.internal.json.FieldJson;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.model.internal.fields.TrainFields;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The JSON of a plan, with the fields of release 1.2. It is kept for programs that use it, and gains no fields:
 * {@link PlanFiles} reads and writes them all.
 */
@JsonIgnoreProperties({
    "cost",
    "lowerBound",
    "gapPercent",
    "avoidableGapPercent",
    "undeliverableCost",
    "paperBound",
    "replanning",
    "crewImbalances",
    "trainImbalances",
    "yards",
    "limitsReached",
    "paperBoundIgnores",
    "links"
})
public record PlanJson(List<TrainJson> trains, List<ItineraryJson> blocks) {

    /** Throws an {@link IllegalArgumentException} if the plan uses a later field. */
    public static PlanJson of(Plan plan) {
        PlanJson json = FieldJson.toFixedRecord(PlanFiles.tree(plan.withTrains(List.of())), PlanJson.class);
        return new PlanJson(plan.trains().stream().map(TrainJson::of).toList(), json.blocks());
    }

    @JsonIgnoreProperties({"miles", "workEvents", "stops", "arrivalMinutes"})
    public record TrainJson(
            String id,

            List<String> route,

            @Nullable List<Integer> crewChanges,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) @Nullable
            List<Integer> departureMinutes) {
        public TrainJson(String id, List<String> route, @Nullable List<Integer> crewChanges) {
            this(id, route, crewChanges, null);
        }

        public static TrainJson of(Train train) {
            // An untimed train has an empty list of departures here, which its JSON leaves out.
            ObjectNode json = FieldJson.write(TrainFields.ALL, train);
            json.withArrayProperty(TrainFields.DEPARTURE_MINUTES.name());
            return FieldJson.toFixedRecord(json, TrainJson.class);
        }
    }

    @JsonIgnoreProperties({"origin", "destination", "cars", "miles", "missedReason", "tripPlan"})
    public record ItineraryJson(String id, List<RideJson> rides) {}

    @JsonIgnoreProperties({"from", "to", "miles"})
    public record RideJson(String train, int pickupIndex, int setOutIndex) {}
}
