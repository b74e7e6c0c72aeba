package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.TrainLimit.TrainWork;
import dev.traindesign.model.Limits;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;

/** The rides on a train over its whole route, where the instance counts them so. */
final class BlocksOverRoute extends TrainLimit {
    BlocksOverRoute(Limits limits) {
        super(
                LimitFields.BLOCKS_PER_TRAIN,
                Violation.Code.TOO_MANY_BLOCKS,
                limits.blocksCounted() == Limits.BlocksCounted.WHOLE_ROUTE ? limits.blocksPerTrain() : null,
                "block");
    }

    @Override
    BigDecimal used(TrainWork work) {
        return BigDecimal.valueOf(work.carried().blocks());
    }

    @Override
    public boolean metAtPickup() {
        return true;
    }

    @Override
    String violationWords(String name, TrainWork work, Use use) {
        return name + " carries " + use.used("block") + " over its route; the limit is " + use.limit() + ".";
    }
}
