/** The catalogue of a search's parameters, which every way of giving them goes by. */
@NullMarked
package dev.traindesign.solver.internal.parameters;

import org.jspecify.annotations.NullMarked;
