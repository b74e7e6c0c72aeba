package dev.traindesign.model;

/**
 * One change made to an earlier plan, so that it is feasible on the instance at hand.
 *
 * @param id the train's or the block's id, as the code says
 */
public record Repair(Code code, String id, String message) {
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
