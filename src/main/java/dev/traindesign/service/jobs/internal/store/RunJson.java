package dev.traindesign.service.jobs.internal.store;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

@Schema(name = "Run", description = "One attempt at a job, on one node.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record RunJson(
        @Schema(requiredMode = REQUIRED, description = "Its place among the job's runs (from 1).")
        int number,

        @Schema(requiredMode = REQUIRED, description = "The name of the node that ran it.")
        String worker,

        @Schema(requiredMode = REQUIRED, description = "The most threads that it searched with (count).")
        int threads,

        @Schema(
                requiredMode = REQUIRED,
                description =
                        "How it went. HANDED_BACK: its node shut down. LOST: its node's heartbeats ceased. FAILED: the search threw.")
        RunOutcome outcome,

        @Schema(description = "Why it failed or was lost.") @Nullable
        String error,

        @Schema(requiredMode = REQUIRED, description = "When it began (UTC).")
        Instant startedAt,

        @Schema(description = "When it ended, or was found to be lost (UTC).") @Nullable
        Instant endedAt,

        @Schema(
                requiredMode = REQUIRED,
                description = "The best cost as it fell, thinned to a few hundred points at most.")
        List<CostPoint> costOverTime) {}
