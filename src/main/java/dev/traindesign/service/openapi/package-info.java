/** The generated contract. */
@NullMarked
package dev.traindesign.service.openapi;

import org.jspecify.annotations.NullMarked;
