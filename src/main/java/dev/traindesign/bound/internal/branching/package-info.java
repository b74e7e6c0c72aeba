/** Branch, price and cut: the loop that raises the bound. */
@NullMarked
package dev.traindesign.bound.internal.branching;

import org.jspecify.annotations.NullMarked;
