/** Lower bounds on the cost of a plan. */
@NullMarked
package dev.traindesign.bound;

import org.jspecify.annotations.NullMarked;
