/** Finds rows that every plan obeys and the fractional solution breaks. */
@NullMarked
package dev.traindesign.bound.internal.cuts;

import org.jspecify.annotations.NullMarked;
