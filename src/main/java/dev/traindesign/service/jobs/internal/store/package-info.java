/** Jobs, runs and solutions as the database holds them. */
@NullMarked
package dev.traindesign.service.jobs.internal.store;

import org.jspecify.annotations.NullMarked;
