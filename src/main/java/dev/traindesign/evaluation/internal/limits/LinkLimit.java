package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Link;
import dev.traindesign.model.Solution.LimitReached;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A limit on the trains that pass over a link. */
public abstract class LinkLimit extends Limit<LinkLimit.Way> {
    private final boolean perDirection;

    /** A link in one direction, with the trains that pass that way and the other. */
    public record Way(Link link, int trains, int opposing) {
        /** The direction with more trains, which is the first to be full. */
        public static Way busier(Link link, int forward, int reverse) {
            return new Way(link, Math.max(forward, reverse), Math.min(forward, reverse));
        }

        public Way reversed() {
            return new Way(link, opposing, trains);
        }

        public Way withOneMore() {
            return new Way(link, trains + 1, opposing);
        }
    }

    LinkLimit(Field<?, ?> rule, Violation.Code code, boolean perDirection) {
        super(rule, code);
        this.perDirection = perDirection;
    }

    /** Null for no limit. */
    abstract @Nullable Integer mostOn(Link link);

    /** Whether it holds for each direction apart, and not for both together. */
    public final boolean perDirection() {
        return perDirection;
    }

    public final boolean isSetOn(Link link) {
        return mostOn(link) != null;
    }

    public final Optional<LimitReached> reached(Way way) {
        Link link = way.link();
        return reached(
                way,
                BigDecimal.ONE,
                List.of(link.from(), link.to()),
                use -> "The link between " + link.from() + " and " + link.to() + " takes " + use.used("train"));
    }

    @Override
    final @Nullable BigDecimal most(Way way) {
        return decimal(mostOn(way.link()));
    }

    @Override
    final BigDecimal used(Way way) {
        return BigDecimal.valueOf(perDirection ? way.trains() : way.trains() + way.opposing());
    }

    @Override
    String violationWords(String name, Way way, Use use) {
        return "Trains pass " + use.used("time") + " " + name + ruleIs(use);
    }
}
