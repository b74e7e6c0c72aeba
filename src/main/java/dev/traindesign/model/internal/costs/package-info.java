/** The components of a plan's cost. */
@NullMarked
package dev.traindesign.model.internal.costs;

import org.jspecify.annotations.NullMarked;
