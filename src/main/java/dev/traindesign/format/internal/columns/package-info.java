/** What tables, columns and units are called. */
@NullMarked
package dev.traindesign.format.internal.columns;

import org.jspecify.annotations.NullMarked;
