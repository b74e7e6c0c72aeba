/** Instances and solutions to files. */
@NullMarked
package dev.traindesign.format.internal.writers;

import org.jspecify.annotations.NullMarked;
