package dev.traindesign.service.experiments;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.format.ParametersJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "ExperimentCell",
        description =
                "One instance at one point of the grid. Costs and times count the jobs that have run to their end, and are left out until there is one.")
record CellJson(
        @Schema(description = "The instance's id.", requiredMode = REQUIRED)
        UUID instanceId,

        @Schema(description = "The instance's name.") @Nullable
        String instanceName,

        @Schema(
                description = "The jobs' parameters, with the defaults filled in and without the seed.",
                requiredMode = REQUIRED)
        ParametersJson parameters,

        @Schema(description = "Where the cell's jobs stand.", requiredMode = REQUIRED)
        JobCountsJson jobs,

        @Schema(description = "The least cost (money).") @Nullable
        BigDecimal minCost,

        @Schema(description = "The mean cost (money).") @Nullable
        BigDecimal meanCost,

        @Schema(description = "The greatest cost (money).") @Nullable
        BigDecimal maxCost,

        @Schema(description = "The mean search time (seconds).") @Nullable
        BigDecimal meanSeconds,

        @Schema(
                description =
                        "No plan of the instance costs less (money). It may tighten after the experiment has ended.")
        @Nullable
        BigDecimal lowerBound,

        @Schema(description = "100 × (minCost − lowerBound) / lowerBound (percent).") @Nullable
        BigDecimal gapPercent,

        @Schema(description = "The paper's bound σ (money).", requiredMode = REQUIRED)
        BigDecimal paperBound,

        @Schema(description = "100 × (minCost − paperBound) / paperBound, as in the paper's Table 8 (percent).")
        @Nullable
        BigDecimal paperGapPercent,

        @Schema(description = "The id of the job with the least cost.") @Nullable
        UUID bestJobId,

        @Schema(description = "The ids of the cell's jobs, in the order of the seeds.", requiredMode = REQUIRED)
        List<UUID> jobIds) {}
