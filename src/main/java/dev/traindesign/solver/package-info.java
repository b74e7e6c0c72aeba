/** What the algorithms have in common: their parameters, budget, start and result. */
@NullMarked
package dev.traindesign.solver;

import org.jspecify.annotations.NullMarked;
