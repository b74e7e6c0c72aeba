package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Block;
import dev.traindesign.model.Ride;
import dev.traindesign.model.internal.fields.Field;
import java.util.List;

/** A limit on one block's rides. */
public abstract class BlockLimit extends Limit<BlockLimit.Journey> {
    public record Journey(Block block, List<Ride> rides) {}

    BlockLimit(Field<?, ?> rule, Violation.Code code) {
        super(rule, code);
    }
}
