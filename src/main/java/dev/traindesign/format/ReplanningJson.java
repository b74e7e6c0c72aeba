package dev.traindesign.format;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;

@Schema(name = "Replanning", description = "How a plan stands to the start plan and the pinned trains.")
public record ReplanningJson(
        @Schema(
                requiredMode = REQUIRED,
                description =
                        "The number of trains whose route and crew changes are those of a distinct train of the start plan.")
        int keptTrains,

        @Schema(
                requiredMode = REQUIRED,
                description = "The number of trains in the larger of the two plans, less the kept ones.")
        int alteredTrains,

        @Schema(requiredMode = REQUIRED, description = "The price of one altered train (money).")
        BigDecimal changePenalty,

        @Schema(
                requiredMode = REQUIRED,
                description = "Altered trains, times the change penalty (money). It is no part of the cost.")
        BigDecimal changeCost,

        @Schema(requiredMode = REQUIRED, description = "The ids of the pinned trains.")
        List<String> pinnedTrains,

        @Schema(
                requiredMode = REQUIRED,
                description = "What was changed in the start plan, before the search, to make it feasible.")
        List<RepairJson> repairs) {

    public static ReplanningJson of(Replanning replanning) {
        return new ReplanningJson(
                replanning.keptTrains(),
                replanning.alteredTrains(),
                replanning.changePenalty(),
                replanning.changeCost(),
                replanning.pinnedTrains(),
                replanning.repairs().stream().map(RepairJson::of).toList());
    }

    Replanning toReplanning() {
        return new Replanning(
                keptTrains,
                alteredTrains,
                changePenalty,
                pinnedTrains,
                repairs.stream()
                        .map(repair -> new Repair(repair.code(), repair.id(), repair.message()))
                        .toList());
    }

    @Schema(name = "Repair", description = "One change made to a start plan.")
    public record RepairJson(
            @Schema(requiredMode = REQUIRED, description = "The kind of change.")
            Repair.Code code,

            @Schema(requiredMode = REQUIRED, description = "The id of the train or block, as the code says.")
            String id,

            @Schema(requiredMode = REQUIRED, description = "What was changed and why, as a sentence.")
            String message) {
        public static RepairJson of(Repair repair) {
            return new RepairJson(repair.code(), repair.id(), repair.message());
        }
    }
}
