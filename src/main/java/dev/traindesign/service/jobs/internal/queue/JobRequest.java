package dev.traindesign.service.jobs.internal.queue;

import dev.traindesign.format.ParsedInstance;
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
        @Nullable String callbackUrl) {}
