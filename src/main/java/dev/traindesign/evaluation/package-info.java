/** Prices and checks plans from scratch, explains missed blocks, and compares plans. */
@NullMarked
package dev.traindesign.evaluation;

import org.jspecify.annotations.NullMarked;
