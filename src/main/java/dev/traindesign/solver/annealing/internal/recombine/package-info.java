/** The search over several plans and threads. */
@NullMarked
package dev.traindesign.solver.annealing.internal.recombine;

import org.jspecify.annotations.NullMarked;
