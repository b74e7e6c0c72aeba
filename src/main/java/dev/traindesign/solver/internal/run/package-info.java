/** Joins a search to its bound, its stopping rule and the evaluator. */
@NullMarked
package dev.traindesign.solver.internal.run;

import org.jspecify.annotations.NullMarked;
