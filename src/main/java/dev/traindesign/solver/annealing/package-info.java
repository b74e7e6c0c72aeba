/** The default engine: simulated annealing over legs, by ruin and recreate. See docs/algorithms.md. */
@NullMarked
package dev.traindesign.solver.annealing;

import org.jspecify.annotations.NullMarked;
