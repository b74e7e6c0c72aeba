/** Mends the trains of an earlier plan, and loads its blocks again. */
@NullMarked
package dev.traindesign.evaluation.internal.repair;

import org.jspecify.annotations.NullMarked;
