/** A job's way into the queue and out of it: submitted, stopped, deleted or expired. */
@NullMarked
package dev.traindesign.service.jobs.internal.queue;

import org.jspecify.annotations.NullMarked;
