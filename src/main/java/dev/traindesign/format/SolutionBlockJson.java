package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.RideDetail;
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
        MissedReasonJson missedReason) {

    static SolutionBlockJson of(BlockDetail block) {
        MissedReason reason = block.missedReason();
        return new SolutionBlockJson(
                block.id(),
                block.origin(),
                block.destination(),
                block.cars(),
                block.miles(),
                block.rides().stream().map(SolutionRideJson::of).toList(),
                reason == null ? null : new MissedReasonJson(reason.code(), reason.undeliverable(), reason.message()));
    }

    BlockDetail toDetail() {
        return new BlockDetail(
                id,
                origin,
                destination,
                cars,
                rides.stream().map(SolutionRideJson::toDetail).toList(),
                missedReason == null ? null : new MissedReason(missedReason.code(), missedReason.message()));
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
}
