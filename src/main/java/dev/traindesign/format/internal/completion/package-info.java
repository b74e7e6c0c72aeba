/** Supplies what a railroad's exports lack. */
@NullMarked
package dev.traindesign.format.internal.completion;

import org.jspecify.annotations.NullMarked;
