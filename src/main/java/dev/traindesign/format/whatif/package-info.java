/** A what-if's changes and its answer, as JSON. */
@NullMarked
package dev.traindesign.format.whatif;

import org.jspecify.annotations.NullMarked;
