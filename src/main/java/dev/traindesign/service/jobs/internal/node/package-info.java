/** What one node has for jobs: its settings, cores, heap, timers and metrics. */
@NullMarked
package dev.traindesign.service.jobs.internal.node;

import org.jspecify.annotations.NullMarked;
