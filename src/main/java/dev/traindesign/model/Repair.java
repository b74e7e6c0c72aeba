package dev.traindesign.model;

/**
 * One change made to an earlier plan, so that it is feasible on the instance at hand.
 *
 * @param id the train's or the block's id, as the code says
 */
public record Repair(Code code, String id, String message) {
    /** A message may list a route, which can be longer than any text that is read back. */
    private static final int LONGEST_MESSAGE = 2000;

    public Repair {
        if (message.codePointCount(0, message.length()) > LONGEST_MESSAGE) {
            message = message.substring(0, message.offsetByCodePoints(0, LONGEST_MESSAGE - 1)) + "…";
        }
    }

    public enum Code {
        TRAIN_DROPPED,
        TRAIN_REROUTED,
        TRAIN_RECREWED,
        TRAIN_CUT,
        TRAIN_RENAMED,
        BLOCK_DROPPED,
        BLOCK_ADDED,
        BLOCK_UNLOADED,
        BLOCK_REROUTED
    }
}
