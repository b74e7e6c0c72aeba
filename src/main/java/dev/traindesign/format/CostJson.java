package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Cost;
import dev.traindesign.model.timing.TimeCost;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

@Schema(name = "Cost", description = "A plan's cost, in the instance's money.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CostJson(
        @Schema(requiredMode = REQUIRED, description = "The sum of the components (money).")
        BigDecimal total,

        @Schema(requiredMode = REQUIRED, description = "Trains, times the cost of a start (money).")
        BigDecimal trainStarts,

        @Schema(requiredMode = REQUIRED, description = "Train miles, times their cost (money).")
        BigDecimal trainTravel,

        @Schema(requiredMode = REQUIRED, description = "Work events, times their cost (money).")
        BigDecimal workEvents,

        @Schema(requiredMode = REQUIRED, description = "Car miles, times their cost (money).")
        BigDecimal carTravel,

        @Schema(requiredMode = REQUIRED, description = "For each swap, its station's cost (money).")
        BigDecimal blockSwaps,

        @Schema(requiredMode = REQUIRED, description = "The crew segments' imbalances, times their cost (money).")
        BigDecimal crewImbalance,

        @Schema(requiredMode = REQUIRED, description = "The stations' train imbalances, times their cost (money).")
        BigDecimal trainImbalance,

        @Schema(requiredMode = REQUIRED, description = "The cars of missed blocks, times their cost (money).")
        BigDecimal missedCars,

        @Schema(description = "In a timed plan: the cars' hours in transit, times their cost (money).") @Nullable
        BigDecimal carTime,

        @Schema(description = "In a timed plan: the trains' hours, times their cost (money).") @Nullable
        BigDecimal trainTime,

        @Schema(description = "In a timed plan: the cars' hours beyond dueHours, times their cost (money).") @Nullable
        BigDecimal lateness) {

    public CostJson(
            BigDecimal total,
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars) {
        this(
                total,
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                null,
                null,
                null);
    }

    public static CostJson of(Cost cost) {
        TimeCost time = cost.time();
        return new CostJson(
                cost.total(),
                cost.trainStarts(),
                cost.trainTravel(),
                cost.workEvents(),
                cost.carTravel(),
                cost.blockSwaps(),
                cost.crewImbalance(),
                cost.trainImbalance(),
                cost.missedCars(),
                time == null ? null : time.carTime(),
                time == null ? null : time.trainTime(),
                time == null ? null : time.lateness());
    }

    Cost toCost() {
        return new Cost(
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                carTime == null || trainTime == null || lateness == null
                        ? null
                        : new TimeCost(carTime, trainTime, lateness));
    }
}
