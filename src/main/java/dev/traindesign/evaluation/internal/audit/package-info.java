/** One pass over a plan, which checks every rule and adds up the cost. */
@NullMarked
package dev.traindesign.evaluation.internal.audit;

import org.jspecify.annotations.NullMarked;
