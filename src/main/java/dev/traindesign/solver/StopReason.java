package dev.traindesign.solver;

/** Why a search ended. */
public enum StopReason {
    TIME_LIMIT,
    MAX_ITERATIONS,
    /** The algorithm ran to its own end, or had nothing to decide. */
    COMPLETED,
    STOP_REQUESTED,
    /** Set by the caller, which asked for the stop because the target gap was proven. */
    TARGET_GAP
}
