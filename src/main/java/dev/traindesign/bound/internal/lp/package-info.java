/** A first-order method for linear programs, which knows nothing of trains. */
@NullMarked
package dev.traindesign.bound.internal.lp;

import org.jspecify.annotations.NullMarked;
