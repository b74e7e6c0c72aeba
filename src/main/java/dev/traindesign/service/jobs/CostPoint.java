package dev.traindesign.service.jobs;

import dev.traindesign.model.Decimals;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;

@Schema(description = "The best plan's cost at one moment of a run.")
record CostPoint(
        @Schema(description = "The job's search time so far, earlier runs included (seconds).")
        double seconds,

        @Schema(description = "The best plan's cost (money).")
        BigDecimal cost,

        @Schema(description = "The change penalty that the plan draws (money).")
        BigDecimal changeCost) {

    static CostPoint at(Spent spent, BigDecimal cost, BigDecimal changeCost) {
        return new CostPoint(spent.roundedSeconds(), Decimals.plain(cost), Decimals.plain(changeCost));
    }
}
