/** The relaxation: counts of trains, blocks' trips, and the rows that tie them. */
@NullMarked
package dev.traindesign.bound.internal.relaxation;

import org.jspecify.annotations.NullMarked;
