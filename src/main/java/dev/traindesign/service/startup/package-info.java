/** Refusals to start, told to the operator without a stack trace. */
@NullMarked
package dev.traindesign.service.startup;

import org.jspecify.annotations.NullMarked;
