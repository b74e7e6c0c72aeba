/** Anneals one large plan on several threads, each with a replica of it. */
@NullMarked
package dev.traindesign.solver.annealing.internal.parallel;

import org.jspecify.annotations.NullMarked;
