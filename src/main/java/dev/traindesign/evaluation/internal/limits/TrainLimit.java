package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A limit on what one train does with blocks over its whole route. */
public abstract class TrainLimit extends Limit<TrainLimit.TrainWork> {
    private final @Nullable BigDecimal most;
    private final String thing;

    /** A block counts as carried once for each of its rides. */
    public record TrainWork(Consist carried, int workEvents) {}

    /** @param most null for no limit */
    TrainLimit(Field<?, ?> rule, Violation.Code code, @Nullable Integer most, String thing) {
        super(rule, code);
        this.most = decimal(most);
        this.thing = thing;
    }

    /** Whether a ride uses all that it will as it begins. A repair names the first limit that a ride meets. */
    public boolean metAtPickup() {
        return false;
    }

    @Override
    final @Nullable BigDecimal most(TrainWork work) {
        return most;
    }

    @Override
    String violationWords(String name, TrainWork work, Use use) {
        return name + " has " + use.used(thing) + "; the limit is " + use.limit() + ".";
    }

    @Override
    final String refusalWords(String name, TrainWork work, Use use) {
        return name + " would pass its limit of " + use.most(thing);
    }
}
