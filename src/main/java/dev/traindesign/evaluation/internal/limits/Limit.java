package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The most that a plan may use of something. Each kind of limit is a subclass, and says what it measures.
 *
 * @param <S> what is measured, such as a station with its work
 */
public abstract class Limit<S> {
    private final String rule;
    private final Violation.Code code;

    /** What is used of a limit, and the most that may be. */
    record Use(BigDecimal used, BigDecimal most) {
        String used(String thing) {
            return Counts.of(used.longValueExact(), thing);
        }

        String most(String thing) {
            return Counts.of(most.longValueExact(), thing);
        }

        String limit() {
            return most.toPlainString();
        }
    }

    Limit(Field<?, ?> rule, Violation.Code code) {
        this.rule = rule.name();
        this.code = code;
    }

    /** Null where the instance sets no limit. */
    abstract @Nullable BigDecimal most(S subject);

    abstract BigDecimal used(S subject);

    /** The sentence for a plan that passes the limit. */
    abstract String violationWords(String name, S subject, Use use);

    /** The clause for what a repair leaves out because of the limit. */
    String refusalWords(String name, S subject, Use use) {
        return name + " would pass its " + rule + " of " + use.limit();
    }

    /** Its field in the instance. */
    public final String rule() {
        return rule;
    }

    public final Violation.Code code() {
        return code;
    }

    /** Negative where the limit is passed, and null where there is none. */
    public final @Nullable BigDecimal room(S subject) {
        BigDecimal most = most(subject);
        return most == null ? null : most.subtract(used(subject));
    }

    public final boolean hasRoom(S subject, long more) {
        BigDecimal room = room(subject);
        return room == null || room.compareTo(BigDecimal.valueOf(more)) >= 0;
    }

    /** Present if the subject passes the limit. The name is what the sentence calls it, such as "Train t1". */
    public final Optional<String> violation(String name, S subject) {
        Use use = passed(subject);
        return use == null ? Optional.empty() : Optional.of(violationWords(name, subject, use));
    }

    /** Why the first of the limits that the subject passes does not allow it. */
    public static <S> Optional<String> refusal(List<? extends Limit<S>> limits, String name, S subject) {
        for (Limit<S> limit : limits) {
            Use use = limit.passed(subject);
            if (use != null) {
                return Optional.of(limit.refusalWords(name, subject, use));
            }
        }
        return Optional.empty();
    }

    public static <S> boolean allow(List<? extends Limit<S>> limits, S subject) {
        for (Limit<S> limit : limits) {
            if (limit.passed(subject) != null) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Use passed(S subject) {
        BigDecimal most = most(subject);
        if (most == null) {
            return null;
        }
        BigDecimal used = used(subject);
        return used.compareTo(most) > 0 ? new Use(used, most) : null;
    }

    /**
     * Present if there is no room for a further step. What the instance closes outright is not news, and is left out.
     *
     * @param step the least by which the use can grow
     */
    final Optional<LimitReached> reached(S subject, BigDecimal step, List<String> at, Function<Use, String> words) {
        BigDecimal most = most(subject);
        BigDecimal used = used(subject);
        if (most == null || used.signum() == 0 || used.add(step).compareTo(most) <= 0) {
            return Optional.empty();
        }
        Use use = new Use(used, most);
        return Optional.of(new LimitReached(rule, at, used, most, words.apply(use) + ruleIs(use)));
    }

    final String ruleIs(Use use) {
        return "; " + rule + " is " + use.limit() + ".";
    }

    static @Nullable BigDecimal decimal(@Nullable Integer count) {
        return count == null ? null : BigDecimal.valueOf(count);
    }
}
