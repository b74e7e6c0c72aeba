/** Primitive collections and graph search, for every algorithm. */
@NullMarked
package dev.traindesign.network.internal;

import org.jspecify.annotations.NullMarked;
