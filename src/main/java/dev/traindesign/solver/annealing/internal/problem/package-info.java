/** What stays fixed during a search: the demand, the leg graph, distances and the sizes of costs. */
@NullMarked
package dev.traindesign.solver.annealing.internal.problem;

import org.jspecify.annotations.NullMarked;
