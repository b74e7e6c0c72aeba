/** JSON, CSV and workbooks, in and out. */
@NullMarked
package dev.traindesign.format;

import org.jspecify.annotations.NullMarked;
