/** The REST service, a package to each feature. */
@NullMarked
package dev.traindesign.service;

import org.jspecify.annotations.NullMarked;
