package dev.traindesign.format;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Place;
import java.util.function.Function;

/**
 * An instance as written, not yet validated. It holds on to none of the reader's cells or nodes, which outweigh it.
 *
 * @param places where in the input the value with a JSON pointer came from
 */
record Draft(Instance instance, Function<String, Place> places) {}
