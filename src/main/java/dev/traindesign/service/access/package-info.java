/** Who may call the service, and what a browser may do with its answers. */
@NullMarked
package dev.traindesign.service.access;

import org.jspecify.annotations.NullMarked;
