/** One class for each limit, which checks it, words it and says how much room is left. {@link Rulebook} lists them. */
@NullMarked
package dev.traindesign.evaluation.internal.limits;

import org.jspecify.annotations.NullMarked;
