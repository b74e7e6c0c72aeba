package dev.traindesign.service.jobs.internal.store;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.model.Decimals;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;

@Schema(description = "The best plan's cost at one moment of a run.")
public record CostPoint(
        @Schema(requiredMode = REQUIRED, description = "The job's search time so far, earlier runs included (seconds).")
        double seconds,

        @Schema(requiredMode = REQUIRED, description = "The best plan's cost (money).")
        BigDecimal cost,

        @Schema(requiredMode = REQUIRED, description = "The change penalty that the plan draws (money).")
        BigDecimal changeCost) {

    public static CostPoint at(BudgetUsed used, BigDecimal cost, BigDecimal changeCost) {
        return new CostPoint(used.roundedSeconds(), Decimals.plain(cost), Decimals.plain(changeCost));
    }
}
