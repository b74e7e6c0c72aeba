/** Rows of cells to an instance. */
@NullMarked
package dev.traindesign.format.internal.tables;

import org.jspecify.annotations.NullMarked;
