/** Checks an instance that was read, in whatever format. */
@NullMarked
package dev.traindesign.format.internal.validation;

import org.jspecify.annotations.NullMarked;
