package dev.traindesign.service.experiments;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.service.jobs.JobStatus;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Schema(name = "Experiment", description = "Instances × a grid of parameters × seeds, run as jobs.")
record ExperimentJson(
        @Schema(description = "The experiment's id.", requiredMode = REQUIRED)
        UUID id,

        @Schema(description = "The name that it was given.") @Nullable
        String name,

        @Schema(
                description =
                        "Once its jobs have ended: FAILED if one failed, CANCELLED if one was stopped or all were deleted, and otherwise SUCCEEDED.",
                requiredMode = REQUIRED)
        JobStatus status,

        @Schema(description = "Where its jobs stand.", requiredMode = REQUIRED)
        JobCountsJson jobs,

        @Schema(description = "When it was accepted (UTC).", requiredMode = REQUIRED)
        Instant createdAt,

        @Schema(
                description =
                        "The summary: by instance, and then by the grid, its first parameter changing slowest. The list of experiments leaves it out.")
        @Nullable
        List<CellJson> cells) {}
