package dev.traindesign.service.jobs.internal.whatif;

import dev.traindesign.service.jobs.internal.queue.JobRequest;
import java.math.BigDecimal;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A what-if that has been read and checked. */
record WhatIfRequest(
        UUID jobId,
        @Nullable String name,
        BigDecimal oldCost,
        @Nullable BigDecimal oldCostIfChanged,
        JobRequest base,
        JobRequest changed) {}
