package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.Station;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A limit on the work at a station. */
public abstract class StationLimit extends Limit<StationLimit.Yard> {
    private final MissedReason.Code reason;
    private final String verb;
    private final String thing;

    public record Yard(Station station, YardWork work) {}

    /** The verb and the thing say what a station does: it "swaps" so many of "car". */
    StationLimit(Field<?, ?> rule, Violation.Code code, MissedReason.Code reason, String verb, String thing) {
        super(rule, code);
        this.reason = reason;
        this.verb = verb;
        this.thing = thing;
    }

    /** Null for no limit. */
    abstract @Nullable Integer mostAt(Station station);

    /** What the work counts towards the limit. The count of two pieces of work is the sum of their counts. */
    public abstract long count(YardWork work);

    /** The least by which the count can grow. */
    long step() {
        return 1;
    }

    /** Where in a plan's JSON it is broken. */
    public String pointer() {
        return "/trains";
    }

    /** A count, in words. */
    public String amount(long count) {
        return Counts.of(count, thing);
    }

    /** The code of a block that the limit keeps out. */
    public final MissedReason.Code reason() {
        return reason;
    }

    public final boolean isSetAt(Station station) {
        return mostAt(station) != null;
    }

    public final Optional<LimitReached> reached(Yard yard) {
        String id = yard.station().id();
        return reached(yard, BigDecimal.valueOf(step()), List.of(id), use -> does(id, use));
    }

    @Override
    String violationWords(String name, Yard yard, Use use) {
        return does(name, use) + ruleIs(use);
    }

    private String does(String station, Use use) {
        return station + " " + verb + " " + use.used(thing);
    }

    @Override
    final @Nullable BigDecimal most(Yard yard) {
        return decimal(mostAt(yard.station()));
    }

    @Override
    final BigDecimal used(Yard yard) {
        return BigDecimal.valueOf(count(yard.work()));
    }
}
