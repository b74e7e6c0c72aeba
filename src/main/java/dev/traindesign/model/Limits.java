package dev.traindesign.model;

import dev.traindesign.model.internal.fields.LimitFields;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The limits on trains and blocks, and how two of them are counted.
 *
 * @param milesPerTrain the longest route, or null for no limit
 * @param reversalsPerTrain the most positions at which a train goes straight back, or null for no limit
 */
public record Limits(
        int blocksPerTrain,
        int swapsPerBlock,
        int workEventsPerTrain,
        LinkTrainsCounted linkTrainsCounted,
        BlocksCounted blocksCounted,
        @Nullable BigDecimal milesPerTrain,
        @Nullable Integer reversalsPerTrain) {
    public Limits {
        milesPerTrain = Decimals.plainOrNull(milesPerTrain);
    }

    /** Whether a link's train limit holds for both directions together or for each apart. */
    public enum LinkTrainsCounted {
        BOTH_DIRECTIONS,
        PER_DIRECTION
    }

    /** Whether the block limit counts every ride on a train or the blocks aboard at one time. */
    public enum BlocksCounted {
        WHOLE_ROUTE,
        AT_ONCE
    }

    public Limits(
            int blocksPerTrain,
            int swapsPerBlock,
            int workEventsPerTrain,
            LinkTrainsCounted linkTrainsCounted,
            BlocksCounted blocksCounted) {
        this(blocksPerTrain, swapsPerBlock, workEventsPerTrain, linkTrainsCounted, blocksCounted, null, null);
    }

    /** Limits counted in the stricter, default way. */
    public Limits(int blocksPerTrain, int swapsPerBlock, int workEventsPerTrain) {
        this(
                blocksPerTrain,
                swapsPerBlock,
                workEventsPerTrain,
                LinkTrainsCounted.BOTH_DIRECTIONS,
                BlocksCounted.WHOLE_ROUTE);
    }

    public Limits withOwnRules(@Nullable BigDecimal miles, @Nullable Integer reversals) {
        return LimitFields.ALL
                .copy(this)
                .set(LimitFields.MILES_PER_TRAIN, miles)
                .set(LimitFields.REVERSALS_PER_TRAIN, reversals)
                .build();
    }
}
