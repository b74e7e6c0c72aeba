package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.LoadLimit.Hop;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.internal.fields.Field;

/** A limit on a train's load that one block can pass alone, so that it can keep the block off a link. */
public abstract class SizeLimit extends LoadLimit {
    private final MissedReason.Code reason;
    private final String fault;

    /** @param fault what a train that passes it is, such as "too long" */
    SizeLimit(Field<?, ?> rule, Violation.Code code, MissedReason.Code reason, String unit, String fault) {
        super(rule, code, unit);
        this.reason = reason;
        this.fault = fault;
    }

    /** Whether the link gives a second figure for its reverse direction, in the rule's field with "Reverse" added. */
    public boolean hasReverse(Link link) {
        return false;
    }

    /** The code of a block that the limit keeps out. */
    public final MissedReason.Code reason() {
        return reason;
    }

    public final String fault() {
        return fault;
    }

    @Override
    final String refusalWords(String name, Hop hop, Use use) {
        return name + " would be " + fault + " " + hop.where();
    }
}
