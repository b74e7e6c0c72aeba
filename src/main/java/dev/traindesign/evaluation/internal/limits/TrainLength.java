package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.internal.fields.LinkFields;
import java.math.BigDecimal;

/** The length of the blocks aboard a train. */
final class TrainLength extends SizeLimit {
    TrainLength() {
        super(
                LinkFields.MAX_LENGTH_FEET,
                Violation.Code.TRAIN_TOO_LONG,
                MissedReason.Code.TOO_LONG,
                "feet",
                "too long");
    }

    @Override
    public BigDecimal mostOn(Link link, String from) {
        return link.maxLengthFeet();
    }

    @Override
    public BigDecimal count(Consist blocks) {
        return blocks.feet();
    }
}
