package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Train;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A limit on one train's route. What a route uses is the sum of what its legs and its reversals use. */
public abstract class RouteLimit extends Limit<RouteLimit.Route> {
    private final MissedReason.Code reason;
    private final @Nullable BigDecimal most;

    /** A route or a part of one, added up. */
    public record Route(int legs, BigDecimal miles, int reversals) {
        public static final Route NONE = new Route(0, BigDecimal.ZERO, 0);
        public static final Route REVERSAL = new Route(0, BigDecimal.ZERO, 1);

        public static Route of(Train train, BigDecimal miles) {
            return new Route(train.crewChanges().size() + 1, miles, train.reversals());
        }

        public static Route ofLeg(BigDecimal miles) {
            return new Route(1, miles, 0);
        }

        public Route plus(Route other) {
            return new Route(legs + other.legs, miles.add(other.miles), reversals + other.reversals);
        }
    }

    /** @param most null for no limit */
    RouteLimit(Field<?, ?> rule, Violation.Code code, MissedReason.Code reason, @Nullable BigDecimal most) {
        super(rule, code);
        this.reason = reason;
        this.most = most;
    }

    @Override
    public abstract BigDecimal used(Route route);

    /** What a train does, such as "runs 80 miles". */
    abstract String does(Use use);

    /** The least by which the use can grow. */
    BigDecimal step() {
        return BigDecimal.ONE;
    }

    /** The code of a block that the limit keeps out. */
    public final MissedReason.Code reason() {
        return reason;
    }

    public final Optional<LimitReached> reached(String train, Route route) {
        return reached(route, step(), List.of(train), use -> "Train " + train + " " + does(use));
    }

    @Override
    final @Nullable BigDecimal most(Route route) {
        return most;
    }

    @Override
    final String violationWords(String name, Route route, Use use) {
        return name + " " + does(use) + ruleIs(use);
    }
}
