package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.bound.PaperBound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;

@Schema(
        name = "PaperBound",
        description = "The paper's bound σ, by term. It serves to compare with the literature, and is no proof.")
public record PaperBoundJson(
        @Schema(description = "σ, the sum of the five terms (money).", requiredMode = REQUIRED)
        BigDecimal total,

        @Schema(description = "σ1: every block over its shortest path (money).", requiredMode = REQUIRED)
        BigDecimal carTravel,

        @Schema(description = "σ2: the fewest trains that hold the blocks (money).", requiredMode = REQUIRED)
        BigDecimal trainStarts,

        @Schema(
                description = "σ3: each of those trains runs as far as its longest block (money).",
                requiredMode = REQUIRED)
        BigDecimal trainTravel,

        @Schema(description = "σ4: the stops at stations where no crew segment ends (money).", requiredMode = REQUIRED)
        BigDecimal workEvents,

        @Schema(description = "σ5: the blocks that no train can reach (money).", requiredMode = REQUIRED)
        BigDecimal missedCars) {
    public static PaperBoundJson of(PaperBound bound) {
        return new PaperBoundJson(
                bound.total(),
                bound.carTravel(),
                bound.trainStarts(),
                bound.trainTravel(),
                bound.workEvents(),
                bound.missedCars());
    }
}
