package dev.traindesign.model;

/** The limits on trains and blocks, and how two of them are counted. */
public record Limits(
        int blocksPerTrain,
        int swapsPerBlock,
        int workEventsPerTrain,
        LinkTrainsCounted linkTrainsCounted,
        BlocksCounted blocksCounted) {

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

    /** Limits counted in the stricter, default way. */
    public Limits(int blocksPerTrain, int swapsPerBlock, int workEventsPerTrain) {
        this(
                blocksPerTrain,
                swapsPerBlock,
                workEventsPerTrain,
                LinkTrainsCounted.BOTH_DIRECTIONS,
                BlocksCounted.WHOLE_ROUTE);
    }
}
