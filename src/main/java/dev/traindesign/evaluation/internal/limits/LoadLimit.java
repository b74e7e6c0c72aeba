package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.model.Link;
import dev.traindesign.model.internal.fields.Field;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A limit on what one train has aboard on one link. */
public abstract class LoadLimit extends Limit<LoadLimit.Hop> {
    private final String unit;

    /** One passage of a train over a link, which it enters at {@code from}. */
    public record Hop(Link link, String from, Consist aboard) {
        String where() {
            return "from " + from + " to " + (from.equals(link.from()) ? link.to() : link.from());
        }
    }

    LoadLimit(Field<?, ?> rule, Violation.Code code, String unit) {
        super(rule, code);
        this.unit = unit;
    }

    /** For a train that enters the link at the station; null for no limit. */
    public abstract @Nullable BigDecimal mostOn(Link link, String from);

    /** What the blocks count towards the limit. */
    public abstract BigDecimal count(Consist blocks);

    /** Their count, in words. */
    public final String amount(Consist blocks) {
        return count(blocks).toPlainString() + " " + unit;
    }

    @Override
    final @Nullable BigDecimal most(Hop hop) {
        return mostOn(hop.link(), hop.from());
    }

    @Override
    final BigDecimal used(Hop hop) {
        return count(hop.aboard());
    }

    @Override
    final String violationWords(String name, Hop hop, Use use) {
        return name + " carries " + amount(hop.aboard()) + " " + hop.where() + "; the limit is " + use.limit() + ".";
    }
}
