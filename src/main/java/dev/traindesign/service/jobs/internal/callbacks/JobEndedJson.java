package dev.traindesign.service.jobs.internal.callbacks;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import dev.traindesign.service.jobs.JobJson;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.Objects;

/** A callback's body. */
@Schema(name = "JobEnded", description = "The announcement of a job's end.")
record JobEndedJson(
        @Schema(description = "The kind of event: job.ended.", requiredMode = REQUIRED)
        String type,

        @Schema(description = "When the job ended (UTC).", requiredMode = REQUIRED)
        Instant timestamp,

        @Schema(description = "The job.", requiredMode = REQUIRED)
        JobJson data) {

    static JobEndedJson of(JobJson job) {
        return new JobEndedJson("job.ended", Objects.requireNonNull(job.endedAt()), job);
    }
}
