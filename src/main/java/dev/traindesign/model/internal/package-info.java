/** The checks behind validation. */
@NullMarked
package dev.traindesign.model.internal;

import org.jspecify.annotations.NullMarked;
