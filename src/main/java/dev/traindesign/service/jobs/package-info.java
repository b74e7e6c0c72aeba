/** Jobs: their queue, the workers that run them, and the routes that follow them. */
@NullMarked
package dev.traindesign.service.jobs;

import org.jspecify.annotations.NullMarked;
