/** The ruins that close and open legs. */
@NullMarked
package dev.traindesign.solver.annealing.internal.ruin.legs;

import org.jspecify.annotations.NullMarked;
