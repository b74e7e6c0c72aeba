package dev.traindesign.format.internal.validation;

import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.Place;
import java.util.function.Function;

/**
 * An instance as written, not yet validated. It holds on to none of the reader's cells or nodes, which outweigh it.
 *
 * @param places where in the input the value with a JSON pointer came from
 */
public record UnvalidatedInstance(Instance instance, Function<String, Place> places) {
    /** The valid instance, with its warnings added to the faults; or throws with every error. */
    public Instance validate(Faults faults) {
        Instance valid = InstanceValidator.validate(instance, places, faults);
        InstanceWarnings.add(valid, places, faults);
        return valid;
    }
}
