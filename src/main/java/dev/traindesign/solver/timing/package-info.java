/** Designs a timed plan: its trains with the hours in mind, then their times. */
@NullMarked
package dev.traindesign.solver.timing;

import org.jspecify.annotations.NullMarked;
