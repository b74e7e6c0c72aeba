/** The program's entry point. */
@NullMarked
package dev.traindesign;

import org.jspecify.annotations.NullMarked;
