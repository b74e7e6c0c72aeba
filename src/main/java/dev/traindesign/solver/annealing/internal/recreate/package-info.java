/** The second half of a move: routes blocks, then tidies empty legs and chains. */
@NullMarked
package dev.traindesign.solver.annealing.internal.recreate;

import org.jspecify.annotations.NullMarked;
