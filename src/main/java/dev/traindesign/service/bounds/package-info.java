/** Each instance's lower bound: tightened once in the background, stored, and shared by all jobs and nodes. */
@NullMarked
package dev.traindesign.service.bounds;

import org.jspecify.annotations.NullMarked;
