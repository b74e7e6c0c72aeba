package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.internal.fields.LinkFields;
import java.math.BigDecimal;

/** The weight of the blocks aboard a train. */
final class TrainWeight extends SizeLimit {
    TrainWeight() {
        super(
                LinkFields.MAX_WEIGHT_TONS,
                Violation.Code.TRAIN_TOO_HEAVY,
                MissedReason.Code.TOO_HEAVY,
                "tons",
                "too heavy");
    }

    @Override
    public BigDecimal mostOn(Link link, String from) {
        return link.maxWeightTonsFrom(from);
    }

    @Override
    public boolean hasReverse(Link link) {
        return link.maxWeightTonsReverse() != null;
    }

    @Override
    public BigDecimal count(Consist blocks) {
        return blocks.tons();
    }
}
