/** The first half of a move: a class for each way to take part of a plan apart. */
@NullMarked
package dev.traindesign.solver.annealing.internal.ruin;

import org.jspecify.annotations.NullMarked;
