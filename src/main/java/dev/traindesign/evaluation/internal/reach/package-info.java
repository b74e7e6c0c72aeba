/** Where trains and blocks can get to, for the proofs that a block is undeliverable. */
@NullMarked
package dev.traindesign.evaluation.internal.reach;

import org.jspecify.annotations.NullMarked;
