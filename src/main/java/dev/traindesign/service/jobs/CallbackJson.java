package dev.traindesign.service.jobs;

import static io.swagger.v3.oas.annotations.media.Schema.RequiredMode.REQUIRED;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** How the delivery of a job's callback has gone. */
@Schema(name = "Callback", description = "How the announcement of a job's end to its callbackUrl has gone.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record CallbackJson(
        @Schema(
                description =
                        "WAITING: the job has not ended. PENDING: an attempt is due or under way. DELIVERED and FAILED are final.",
                requiredMode = REQUIRED)
        Status status,

        @Schema(description = "The attempts that have begun (count).", requiredMode = REQUIRED)
        int attempts,

        @Schema(description = "When the last attempt began (UTC).") @Nullable
        Instant lastAttemptAt,

        @Schema(description = "While PENDING: when the next attempt is due (UTC).") @Nullable
        Instant nextAttemptAt,

        @Schema(description = "Why the last attempt failed.") @Nullable
        String error) {

    public enum Status {
        WAITING,
        PENDING,
        DELIVERED,
        FAILED
    }
}
