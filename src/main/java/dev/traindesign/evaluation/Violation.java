package dev.traindesign.evaluation;

/**
 * One broken rule.
 *
 * @param pointer where in the plan's JSON it is broken
 */
public record Violation(Code code, String pointer, String message) {
    public enum Code {
        REPEATED_TRAIN,
        ROUTE_TOO_SHORT,
        UNKNOWN_STATION,
        NO_SUCH_LINK,
        CREW_CHANGES_OUT_OF_ORDER,
        NO_SUCH_CREW_SEGMENT,
        NOT_A_SHORTEST_PATH,
        UNKNOWN_BLOCK,
        REPEATED_BLOCK,
        BLOCK_NOT_LISTED,
        UNKNOWN_TRAIN,
        RIDE_OUTSIDE_ROUTE,
        RIDES_DO_NOT_JOIN,
        BLOCK_ALREADY_AT_DESTINATION,
        TRAIN_TOO_LONG,
        TRAIN_TOO_HEAVY,
        TOO_MANY_TRAINS_ON_LINK,
        TOO_MANY_BLOCKS,
        TOO_MANY_SWAPS,
        TOO_MANY_WORK_EVENTS,
        NOT_A_TERMINAL,
        TOO_MANY_TRAINS_WORKED,
        TOO_MANY_SWAPPED_CARS,
        TOO_MANY_MILES,
        TOO_MANY_REVERSALS,
        TIMES_MISSING,
        FIRST_DEPARTURE_OUTSIDE_CYCLE,
        STAND_TOO_SHORT,
        WITHIN_HEADWAY,
        TOO_FEW_WORK_TRACKS
    }
}
