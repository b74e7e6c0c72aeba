package dev.traindesign.service.jobs.internal.worker;

import java.util.UUID;

/**
 * A worker's hold on a job.
 *
 * @param version of the job's row in the queue when the worker picked it. A later claim has a higher one
 */
public record Claim(UUID jobId, long version) {}
