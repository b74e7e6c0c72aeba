/** Named solver settings. */
@NullMarked
package dev.traindesign.service.parameters;

import org.jspecify.annotations.NullMarked;
