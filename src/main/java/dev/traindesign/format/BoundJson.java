package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.bound.LowerBound;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Duration;

@Schema(name = "Bound", description = "A proven lower bound on the cost of an instance's plans.")
public record BoundJson(
        @Schema(requiredMode = REQUIRED, description = "No plan costs less (money).")
        BigDecimal lowerBound,

        @Schema(requiredMode = REQUIRED, description = "What proved it.")
        LowerBound.Method method,

        @Schema(
                requiredMode = REQUIRED,
                description = "QUEUED and TIGHTENING may still rise; the others say why it ended.")
        LowerBound.State state,

        @Schema(requiredMode = REQUIRED, description = "Whether the bound may still rise.")
        boolean tightening,

        @Schema(requiredMode = REQUIRED, description = "The work behind it, in seconds.")
        double seconds) {

    public static BoundJson of(LowerBound bound, LowerBound.State state, Duration worked) {
        return new BoundJson(bound.value(), bound.method(), state, state.mayRise(), (double) worked.toMillis() / 1000);
    }
}
