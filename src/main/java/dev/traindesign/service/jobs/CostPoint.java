package dev.traindesign.service.jobs;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.model.Decimals;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;

@Schema(description = "The best plan's cost at one moment of a run.")
record CostPoint(
        @Schema(requiredMode = REQUIRED, description = "The job's search time so far, earlier runs included (seconds).")
        double seconds,

        @Schema(requiredMode = REQUIRED, description = "The best plan's cost (money).")
        BigDecimal cost,

        @Schema(requiredMode = REQUIRED, description = "The change penalty that the plan draws (money).")
        BigDecimal changeCost) {

    static CostPoint at(Spent spent, BigDecimal cost, BigDecimal changeCost) {
        return new CostPoint(spent.roundedSeconds(), Decimals.plain(cost), Decimals.plain(changeCost));
    }
}
