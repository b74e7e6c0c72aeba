package dev.traindesign.evaluation.internal.limits;

import dev.traindesign.evaluation.Violation;
import dev.traindesign.evaluation.internal.limits.BlockLimit.Journey;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;

/** Each of a block's rides after the first is a swap. */
public final class SwapsPerBlock extends BlockLimit {
    private final Instance instance;

    SwapsPerBlock(Instance instance) {
        super(LimitFields.SWAPS_PER_BLOCK, Violation.Code.TOO_MANY_SWAPS);
        this.instance = instance;
    }

    public int mostFor(Block block) {
        return instance.maxSwaps(block);
    }

    /** What every way of a block that it keeps out needs. */
    public String need(Block block) {
        return "more swaps than " + (block.maxSwaps() == null ? "the limit of " : "its maxSwaps of ") + mostFor(block);
    }

    @Override
    BigDecimal most(Journey journey) {
        return BigDecimal.valueOf(mostFor(journey.block()));
    }

    @Override
    BigDecimal used(Journey journey) {
        return BigDecimal.valueOf(journey.rides().size() - 1);
    }

    @Override
    String violationWords(String name, Journey journey, Use use) {
        return name + " has " + use.used("swap") + "; the limit is " + use.limit() + ".";
    }

    @Override
    String refusalWords(String name, Journey journey, Use use) {
        return name + " has " + use.used("swap") + ", and the limit is " + use.limit();
    }
}
