package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;

/** The length of one train's route. */
final class MilesPerTrain extends RouteLimit {
    private final BigDecimal shortestLink;

    MilesPerTrain(Instance instance) {
        super(
                LimitFields.MILES_PER_TRAIN,
                Violation.Code.TOO_MANY_MILES,
                MissedReason.Code.TRAIN_MILES_LIMIT,
                instance.limits().milesPerTrain());
        shortestLink = instance.links().stream()
                .map(Link::miles)
                .min(BigDecimal::compareTo)
                .orElse(BigDecimal.ZERO);
    }

    @Override
    public BigDecimal used(Route route) {
        return route.miles();
    }

    @Override
    BigDecimal step() {
        return shortestLink;
    }

    @Override
    String does(Use use) {
        return "runs " + use.used().toPlainString() + " miles";
    }
}
