/** Turns multipliers into a proven bound, in exact integers. */
@NullMarked
package dev.traindesign.bound.internal.certificate;

import org.jspecify.annotations.NullMarked;
