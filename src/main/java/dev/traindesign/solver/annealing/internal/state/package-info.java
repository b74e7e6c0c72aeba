/** The plan under search, with its cost kept current and a journal to undo by. */
@NullMarked
package dev.traindesign.solver.annealing.internal.state;

import org.jspecify.annotations.NullMarked;
