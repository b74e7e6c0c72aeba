/** Runs the jobs that this node claims: the search, its checkpoints, and recovery from a crash or an outage. */
@NullMarked
package dev.traindesign.service.jobs.internal.worker;

import org.jspecify.annotations.NullMarked;
