package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Plan",
        description =
                "The trains, and each block's rides. A solution is accepted in its place; its other fields are ignored.")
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
public record PlanJson(
        @Schema(requiredMode = REQUIRED, description = "The trains.")
        List<TrainJson> trains,

        @Schema(requiredMode = REQUIRED, description = "Every block of the instance, with its rides.")
        List<ItineraryJson> blocks) {

    public static PlanJson of(Plan plan) {
        return new PlanJson(
                plan.trains().stream().map(TrainJson::of).toList(),
                plan.itineraries().stream().map(ItineraryJson::of).toList());
    }

    @Schema(name = "Train", description = "A chain of legs, each over one crew segment.")
    @JsonIgnoreProperties({"miles", "workEvents", "stops", "arrivalMinutes"})
    public record TrainJson(
            @Schema(requiredMode = REQUIRED, description = "The train's id.", example = "t1")
            String id,

            @Schema(requiredMode = REQUIRED, description = "The ids of the stations it passes, in order.")
            List<String> route,

            @Schema(
                    description =
                            "The positions in the route, from 0, at which one leg ends and the next begins. None if absent.")
            @Nullable
            List<Integer> crewChanges,

            @JsonInclude(JsonInclude.Include.NON_EMPTY)
            @Schema(
                    description =
                            "In a timed plan: when it enters each link of its route (minutes from the start of the cycle in which it leaves).")
            @Nullable
            List<Integer> departureMinutes) {
        public TrainJson(String id, List<String> route, @Nullable List<Integer> crewChanges) {
            this(id, route, crewChanges, null);
        }

        public static TrainJson of(Train train) {
            return new TrainJson(train.id(), train.route(), train.crewChanges(), train.departureMinutes());
        }
    }

    @Schema(name = "Itinerary", description = "One block's rides.")
    @JsonIgnoreProperties({"origin", "destination", "cars", "miles", "missedReason", "tripPlan"})
    public record ItineraryJson(
            @Schema(requiredMode = REQUIRED, description = "The block's id.", example = "b1")
            String id,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "Its rides, from origin to destination. A missed block has none.")
            List<RideJson> rides) {
        static ItineraryJson of(Itinerary itinerary) {
            return new ItineraryJson(
                    itinerary.block(),
                    itinerary.rides().stream()
                            .map(ride -> new RideJson(ride.train(), ride.pickupIndex(), ride.setOutIndex()))
                            .toList());
        }
    }

    @Schema(name = "Ride", description = "A block's stay on one train.")
    @JsonIgnoreProperties({"from", "to", "miles"})
    public record RideJson(
            @Schema(requiredMode = REQUIRED, description = "The train's id.", example = "t1")
            String train,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "The position in the train's route, from 0, at which the block is picked up.")
            int pickupIndex,

            @Schema(requiredMode = REQUIRED, description = "The later position at which it is set out.")
            int setOutIndex) {}
}
