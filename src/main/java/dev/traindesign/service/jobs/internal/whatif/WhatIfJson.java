package dev.traindesign.service.jobs.internal.whatif;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.ComparisonJson.DifferenceRangeJson;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.service.jobs.JobStatus;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "WhatIf",
        description =
                "What a change to an instance costs. Comparing its base job with its changed job shows what differs.")
@JsonInclude(JsonInclude.Include.NON_NULL)
record WhatIfJson(
        @Schema(description = "The what-if's id.", requiredMode = REQUIRED)
        UUID id,

        @Schema(description = "The name that it was given.") @Nullable
        String name,

        @Schema(description = "Where it stands. SUCCEEDED, FAILED and CANCELLED are final.", requiredMode = REQUIRED)
        JobStatus status,

        @Schema(description = "The share of both searches' budgets that is spent (0 to 1).", requiredMode = REQUIRED)
        double progress,

        @Schema(description = "The id of the job whose plan it began from.", requiredMode = REQUIRED)
        UUID jobId,

        @Schema(description = "The id of the job that searches on without the change.", requiredMode = REQUIRED)
        UUID baseJobId,

        @Schema(description = "The id of the job that searches with the change.", requiredMode = REQUIRED)
        UUID changedJobId,

        @Schema(description = "The parameters of each of the two jobs.", requiredMode = REQUIRED)
        ParametersJson parameters,

        @Schema(description = "The cost of the plan that it began from (money).", requiredMode = REQUIRED)
        BigDecimal oldCost,

        @Schema(description = "That plan's cost under the change (money). Absent if it can no longer run as it is.")
        @Nullable
        BigDecimal oldCostIfChanged,

        @Schema(description = "Once it has succeeded: the cost without the change (money).") @Nullable
        BigDecimal baseCost,

        @Schema(description = "Once it has succeeded: the cost with the change (money).") @Nullable
        BigDecimal changedCost,

        @Schema(
                description =
                        "Once it has succeeded: changedCost less baseCost (money). A pure restriction never makes it negative.")
        @Nullable
        BigDecimal costDifference,

        @Schema(description = "Once it has succeeded: what the bounds prove of the difference.") @Nullable
        DifferenceRangeJson differenceRange,

        @Schema(description = "Why it failed.") @Nullable String error,

        @Schema(description = "When it was accepted (UTC).", requiredMode = REQUIRED)
        Instant createdAt) {}
