/** Announces a job's end to its callback URL, as the Standard Webhooks specification says. */
@NullMarked
package dev.traindesign.service.jobs.internal.callbacks;

import org.jspecify.annotations.NullMarked;
