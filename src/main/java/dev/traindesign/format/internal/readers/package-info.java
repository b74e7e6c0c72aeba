/** CSV files and workbooks to rows of cells. */
@NullMarked
package dev.traindesign.format.internal.readers;

import org.jspecify.annotations.NullMarked;
