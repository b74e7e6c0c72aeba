package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.LoadLimit.Hop;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The blocks aboard a train at one time, where the instance counts them so. */
final class BlocksAtOnce extends LoadLimit {
    private final @Nullable BigDecimal most;

    BlocksAtOnce(Limits limits) {
        super(LimitFields.BLOCKS_PER_TRAIN, Violation.Code.TOO_MANY_BLOCKS, "blocks");
        most = limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE
                ? BigDecimal.valueOf(limits.blocksPerTrain())
                : null;
    }

    @Override
    public @Nullable BigDecimal mostOn(Link link, String from) {
        return most;
    }

    @Override
    public BigDecimal count(Consist blocks) {
        return BigDecimal.valueOf(blocks.blocks());
    }

    @Override
    String refusalWords(String name, Hop hop, Use use) {
        return name + " would pass its limit of " + use.most("block");
    }
}
