/** Bytes as text, and text as numbers, within limits. */
@NullMarked
package dev.traindesign.format.internal.text;

import org.jspecify.annotations.NullMarked;
