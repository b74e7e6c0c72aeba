package dev.traindesign.service.jobs.internal.queue;

import dev.traindesign.format.ParsedInstance;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Parameters;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A submission that has been read and checked.
 *
 * @param instance one that came with the request, or null if it names a stored one
 * @param start the stored form of its start, or null to begin from nothing
 */
public record JobRequest(
        @Nullable ParsedInstance instance,
        @Nullable UUID instanceId,
        @Nullable String name,
        Parameters parameters,
        boolean flexible,
        @Nullable String parameterSet,
        @Nullable UUID startFromJob,
        @Nullable String start,
        @Nullable String callbackUrl) {
    private static final int LONGEST_NAME = 200;

    public static void checkName(@Nullable String name, Place place, Faults faults) {
        if (name != null && (name.length() > LONGEST_NAME || !name.codePoints().allMatch(Ids::isPrintable))) {
            faults.error(new Fault(
                    place,
                    name,
                    "This cannot be a job's name.",
                    "Give up to " + LONGEST_NAME + " characters, on one line."));
        }
    }
}
