package dev.traindesign.model;

/** Why a block is missed. */
public record MissedReason(Code code, String message) {
    public static final MissedReason NOT_IN_THIS_PLAN = new MissedReason(
            Code.NOT_IN_THIS_PLAN,
            "This plan does not carry it. Another plan may: room on the way may be short, or carrying it may cost more"
                    + " than missing it.");

    public static final MissedReason OUT_OF_TIME = new MissedReason(
            Code.NOT_IN_THIS_PLAN,
            "The search ended before it came to this block. Give it more time, or go on from this plan.");

    /** Whether it is proven that no plan can carry the block. */
    public boolean undeliverable() {
        return code != Code.NOT_IN_THIS_PLAN;
    }

    public enum Code {
        NOT_IN_THIS_PLAN,
        NOT_CONNECTED,
        OFF_CREW_PATHS,
        LINKS_CLOSED,
        TOO_LONG,
        TOO_HEAVY,
        TOO_LONG_OR_HEAVY,
        WORK_EVENT_LIMIT,
        SWAP_LIMIT,
        NO_TERMINAL,
        TRAIN_MILES_LIMIT,
        REVERSAL_LIMIT,
        TRAINS_WORKED_LIMIT,
        SWAPPED_CARS_LIMIT
    }
}
