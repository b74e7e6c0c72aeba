package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.solver.Parameters;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A checked request for a job, whose instance is stored.
 *
 * @param ownInstance whether the instance came with the request
 * @param flexible whether the job's share of the cores sets its number of threads
 */
public record NewJob(
        @Nullable String name,
        UUID instanceId,
        @Nullable String instanceName,
        boolean ownInstance,
        Parameters parameters,
        boolean flexible,
        @Nullable String parameterSet,
        @Nullable UUID startFromJob,
        @Nullable UUID experimentId,
        @Nullable String callbackUrl) {}
