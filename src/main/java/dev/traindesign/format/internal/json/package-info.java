/** Strict JSON, bound to records. */
@NullMarked
package dev.traindesign.format.internal.json;

import org.jspecify.annotations.NullMarked;
