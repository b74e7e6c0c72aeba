/** Simulated annealing of one plan on one thread. */
@NullMarked
package dev.traindesign.solver.annealing.internal.anneal;

import org.jspecify.annotations.NullMarked;
