/** Turns an earlier plan and pinned trains into the start of a search. */
@NullMarked
package dev.traindesign.solver.replanning;

import org.jspecify.annotations.NullMarked;
