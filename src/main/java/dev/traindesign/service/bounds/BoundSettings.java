package dev.traindesign.service.bounds;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.boot.convert.DurationUnit;

/** How this node tightens bounds. The time limit is described in docs/lower-bound.md. */
@ConfigurationProperties("traindesign")
record BoundSettings(
        @Nullable Integer workers,

        @DefaultValue("60s") @DurationUnit(ChronoUnit.SECONDS)
        Duration boundTimeLimit) {

    BoundSettings {
        if (boundTimeLimit.isNegative()) {
            throw new IllegalArgumentException("TRAINDESIGN_BOUND_TIME_LIMIT is " + boundTimeLimit.toSeconds()
                    + "s. Give a time such as 60s, or 0 to leave tightening to other nodes.");
        }
    }

    boolean tightensHere() {
        return !boundTimeLimit.isZero() && (workers == null || workers > 0);
    }
}
