/** The settings of a repeating timetable, and what time adds to a solution. */
@NullMarked
package dev.traindesign.model.timing;

import org.jspecify.annotations.NullMarked;
