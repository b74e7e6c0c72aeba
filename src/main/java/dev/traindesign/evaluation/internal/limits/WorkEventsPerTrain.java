package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.TrainLimit.TrainWork;
import dev.traindesign.model.Limits;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;

/** The positions of a route, other than the first and last, where anything is picked up or set out. */
public final class WorkEventsPerTrain extends TrainLimit {
    private final int perTrain;

    WorkEventsPerTrain(Limits limits) {
        super(
                LimitFields.WORK_EVENTS_PER_TRAIN,
                Violation.Code.TOO_MANY_WORK_EVENTS,
                limits.workEventsPerTrain(),
                "work event");
        perTrain = limits.workEventsPerTrain();
    }

    public int perTrain() {
        return perTrain;
    }

    /** What every way of a block that it keeps out needs. */
    public String need() {
        return "more work events on a train than the limit of " + perTrain;
    }

    @Override
    BigDecimal used(TrainWork work) {
        return BigDecimal.valueOf(work.workEvents());
    }
}
