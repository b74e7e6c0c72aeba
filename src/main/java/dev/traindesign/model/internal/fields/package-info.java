/** The catalogue of the fields of an instance and of a plan. It serves the edges, never a hot loop. */
@NullMarked
package dev.traindesign.model.internal.fields;

import org.jspecify.annotations.NullMarked;
