package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.timing.TripPlan;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "SolutionBlock", description = "A block, with its rides or the reason why it is missed.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record SolutionBlockJson(
        @Schema(requiredMode = REQUIRED, description = "The block's id.")
        String id,

        @Schema(requiredMode = REQUIRED, description = "The id of the station it starts from.")
        String origin,

        @Schema(requiredMode = REQUIRED, description = "The id of the station it is bound for.")
        String destination,

        @Schema(requiredMode = REQUIRED, description = "The number of its cars.")
        int cars,

        @Schema(requiredMode = REQUIRED, description = "The distance it rides (miles).")
        BigDecimal miles,

        @Schema(
                requiredMode = REQUIRED,
                description = "Its rides, in order. None if it is missed, or starts at its destination.")
        List<SolutionRideJson> rides,

        @Schema(description = "Why it is missed. Absent unless it is.") @Nullable
        MissedReasonJson missedReason,

        @Schema(description = "Its times. Present if it rides a timed plan.") @Nullable
        TripPlanJson tripPlan) {

    public SolutionBlockJson(
            String id,
            String origin,
            String destination,
            int cars,
            BigDecimal miles,
            List<SolutionRideJson> rides,
            @Nullable MissedReasonJson missedReason) {
        this(id, origin, destination, cars, miles, rides, missedReason, null);
    }

    static SolutionBlockJson of(BlockDetail block) {
        MissedReason reason = block.missedReason();
        TripPlan trip = block.tripPlan();
        return new SolutionBlockJson(
                block.id(),
                block.origin(),
                block.destination(),
                block.cars(),
                block.miles(),
                block.rides().stream().map(SolutionRideJson::of).toList(),
                reason == null ? null : new MissedReasonJson(reason.code(), reason.undeliverable(), reason.message()),
                trip == null ? null : TripPlanJson.of(trip));
    }

    BlockDetail toDetail() {
        return new BlockDetail(
                id,
                origin,
                destination,
                cars,
                rides.stream().map(SolutionRideJson::toDetail).toList(),
                missedReason == null ? null : new MissedReason(missedReason.code(), missedReason.message()),
                tripPlan == null ? null : tripPlan.toTripPlan());
    }

    @Schema(name = "SolutionRide", description = "A block's stay on one train.")
    public record SolutionRideJson(
            @Schema(requiredMode = REQUIRED, description = "The train's id.")
            String train,

            @Schema(
                    requiredMode = REQUIRED,
                    description = "The position in the train's route, from 0, at which the block is picked up.")
            int pickupIndex,

            @Schema(requiredMode = REQUIRED, description = "The later position at which it is set out.")
            int setOutIndex,

            @Schema(requiredMode = REQUIRED, description = "The id of the station where it is picked up.")
            String from,

            @Schema(requiredMode = REQUIRED, description = "The id of the station where it is set out.")
            String to,

            @Schema(requiredMode = REQUIRED, description = "The length of the ride (miles).")
            BigDecimal miles) {
        static SolutionRideJson of(RideDetail detail) {
            Ride ride = detail.ride();
            return new SolutionRideJson(
                    ride.train(), ride.pickupIndex(), ride.setOutIndex(), detail.from(), detail.to(), detail.miles());
        }

        RideDetail toDetail() {
            return new RideDetail(new Ride(train, pickupIndex, setOutIndex), from, to, miles);
        }
    }

    @Schema(name = "MissedReason", description = "Why a block is missed.")
    public record MissedReasonJson(
            @Schema(
                    requiredMode = REQUIRED,
                    description = "NOT_IN_THIS_PLAN, or the cause that keeps the block out of every plan.")
            MissedReason.Code code,

            @Schema(requiredMode = REQUIRED, description = "Whether it is proven that no plan can carry the block.")
            boolean undeliverable,

            @Schema(requiredMode = REQUIRED, description = "The reason, as a sentence.")
            String message) {}

    @Schema(name = "TripPlan", description = "A block's way through the timetable.")
    public record TripPlanJson(
            @Schema(description = "One entry for each of its rides.", requiredMode = REQUIRED)
            List<TimedRideJson> rides,

            @Schema(description = "Its waits and rides together (minutes).", requiredMode = REQUIRED)
            long transitMinutes,

            @Schema(description = "The transit beyond dueHours (minutes).", requiredMode = REQUIRED)
            BigDecimal lateMinutes) {
        static TripPlanJson of(TripPlan trip) {
            return new TripPlanJson(
                    trip.rides().stream()
                            .map(ride -> new TimedRideJson(
                                    ride.train(), ride.waitMinutes(), ride.departureMinute(), ride.arrivalMinute()))
                            .toList(),
                    trip.transitMinutes(),
                    trip.lateMinutes());
        }

        TripPlan toTripPlan() {
            return new TripPlan(
                    rides.stream()
                            .map(ride -> new TripPlan.TimedRide(
                                    ride.train(), ride.waitMinutes(), ride.departureMinute(), ride.arrivalMinute()))
                            .toList(),
                    lateMinutes);
        }
    }

    @Schema(name = "TimedRide", description = "A ride of a trip plan, with the wait before it.")
    public record TimedRideJson(
            @Schema(description = "The train's id.", requiredMode = REQUIRED)
            String train,

            @Schema(
                    description = "The wait since the block was ready, or last arrived (minutes).",
                    requiredMode = REQUIRED)
            long waitMinutes,

            @Schema(
                    description = "When it leaves (minutes from the start of the cycle in which the block is ready).",
                    requiredMode = REQUIRED)
            long departureMinute,

            @Schema(description = "When it arrives (minutes, counted alike).", requiredMode = REQUIRED)
            long arrivalMinute) {}
}
