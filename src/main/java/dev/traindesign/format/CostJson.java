package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.model.Cost;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;

@Schema(name = "Cost", description = "A plan's cost, in the instance's money.")
public record CostJson(
        @Schema(requiredMode = REQUIRED, description = "The sum of the eight components (money).")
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
        BigDecimal missedCars) {

    public static CostJson of(Cost cost) {
        return new CostJson(
                cost.total(),
                cost.trainStarts(),
                cost.trainTravel(),
                cost.workEvents(),
                cost.carTravel(),
                cost.blockSwaps(),
                cost.crewImbalance(),
                cost.trainImbalance(),
                cost.missedCars());
    }

    Cost toCost() {
        return new Cost(
                trainStarts, trainTravel, workEvents, carTravel, blockSwaps, crewImbalance, trainImbalance, missedCars);
    }
}
