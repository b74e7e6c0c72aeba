package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.model.Limits;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;

/** The positions at which one train goes straight back. */
final class ReversalsPerTrain extends RouteLimit {
    ReversalsPerTrain(Limits limits) {
        super(
                LimitFields.REVERSALS_PER_TRAIN,
                Violation.Code.TOO_MANY_REVERSALS,
                MissedReason.Code.REVERSAL_LIMIT,
                decimal(limits.reversalsPerTrain()));
    }

    @Override
    public BigDecimal used(Route route) {
        return BigDecimal.valueOf(route.reversals());
    }

    @Override
    String does(Use use) {
        return "has " + use.used("reversal");
    }
}
