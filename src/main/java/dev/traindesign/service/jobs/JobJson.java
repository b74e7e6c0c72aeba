package dev.traindesign.service.jobs;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.solver.StopReason;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A job as clients see it. */
@Schema(name = "Job", description = "A search for one instance's best plan. Fields with no value yet are left out.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record JobJson(
        @Schema(description = "The job's id.", requiredMode = REQUIRED)
        UUID id,

        @Schema(description = "The name that it was given.") @Nullable
        String name,

        @Schema(description = "Where it stands. SUCCEEDED, FAILED and CANCELLED are final.", requiredMode = REQUIRED)
        JobStatus status,

        @Schema(description = "The id of its stored instance.", requiredMode = REQUIRED)
        UUID instanceId,

        @Schema(description = "The instance's name.") @Nullable
        String instanceName,

        @Schema(description = "The id of the experiment that it is part of.") @Nullable
        UUID experimentId,

        @Schema(description = "The name of the parameter set that filled in its parameters.") @Nullable
        String parameterSet,

        @Schema(description = "The id of the job whose solution it began from.") @Nullable
        UUID startFromJob,

        @Schema(
                description =
                        "Its parameters, with the defaults filled in. A default thread count follows the job's share of the cores.",
                requiredMode = REQUIRED)
        ParametersJson parameters,

        @Schema(description = "The share of its budget that is spent (0 to 1).", requiredMode = REQUIRED)
        double progress,

        @Schema(
                description =
                        "The cost of the stored solution (money). Once it is present, the solution can be fetched. With changeCost added, it never goes up.")
        @Nullable
        BigDecimal bestCost,

        @Schema(
                description =
                        "The change penalty that the stored solution draws, if any (money). It is no part of bestCost.")
        @Nullable
        BigDecimal changeCost,

        @Schema(description = "No plan of the instance costs less (money). It may tighten after the job has ended.")
        @Nullable
        BigDecimal lowerBound,

        @Schema(description = "100 × (bestCost − lowerBound) / lowerBound (percent).") @Nullable
        BigDecimal gapPercent,

        @Schema(description = "The iterations made, over all runs (count).", requiredMode = REQUIRED)
        long iterations,

        @Schema(description = "The time spent searching, over all runs (seconds).", requiredMode = REQUIRED)
        double searchSeconds,

        @Schema(
                description = "The runs that have begun (count). There is more than one after a restart or a crash.",
                requiredMode = REQUIRED)
        int runs,

        @Schema(description = "Whether it was asked to stop.", requiredMode = REQUIRED)
        boolean stopRequested,

        @Schema(
                description =
                        "Why the search ended. COMPLETED: the algorithm ran to its own end, or had nothing to decide.")
        @Nullable
        StopReason stopReason,

        @Schema(description = "Why it failed.") @Nullable String error,

        @Schema(description = "When it was accepted (UTC).", requiredMode = REQUIRED)
        Instant createdAt,

        @Schema(description = "When its first run began (UTC).") @Nullable
        Instant startedAt,

        @Schema(description = "When it ended (UTC).") @Nullable
        Instant endedAt,

        @Schema(
                description =
                        "While QUEUED: the jobs that go before it (count). 0 is next. It can rise, since single jobs go before experiments' jobs.")
        @Nullable
        Integer queuePosition,

        @Schema(description = "Where its end is announced, in normal form.") @Nullable
        String callbackUrl,

        @Schema(description = "How that announcement has gone.") @Nullable
        CallbackJson callback,

        @Schema(
                description =
                        "The gap once the cost of the blocks that no plan can carry is taken out of both bestCost and lowerBound (percent). A job that an earlier release ran has none, but its solution has.")
        @Nullable
        BigDecimal avoidableGapPercent) {

    /** With the fields of the first release. */
    public JobJson(
            UUID id,
            @Nullable String name,
            JobStatus status,
            UUID instanceId,
            @Nullable String instanceName,
            @Nullable UUID experimentId,
            @Nullable String parameterSet,
            @Nullable UUID startFromJob,
            ParametersJson parameters,
            double progress,
            @Nullable BigDecimal bestCost,
            @Nullable BigDecimal changeCost,
            @Nullable BigDecimal lowerBound,
            @Nullable BigDecimal gapPercent,
            long iterations,
            double searchSeconds,
            int runs,
            boolean stopRequested,
            @Nullable StopReason stopReason,
            @Nullable String error,
            Instant createdAt,
            @Nullable Instant startedAt,
            @Nullable Instant endedAt) {
        this(
                id,
                name,
                status,
                instanceId,
                instanceName,
                experimentId,
                parameterSet,
                startFromJob,
                parameters,
                progress,
                bestCost,
                changeCost,
                lowerBound,
                gapPercent,
                iterations,
                searchSeconds,
                runs,
                stopRequested,
                stopReason,
                error,
                createdAt,
                startedAt,
                endedAt,
                null,
                null,
                null,
                null);
    }
}
