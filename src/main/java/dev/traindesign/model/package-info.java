/** Immutable instances, plans and costs, and the faults that input can have. */
@NullMarked
package dev.traindesign.model;

import org.jspecify.annotations.NullMarked;
