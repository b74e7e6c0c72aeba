package dev.traindesign.solver;

/** Why a search ended. */
public enum StopReason {
    TIME_LIMIT,
    MAX_ITERATIONS,
    /** The algorithm ran to its own end, or had nothing to decide. */
    COMPLETED,
    STOP_REQUESTED,
    /** The target gap was proven. A {@link Solver} alone has no bound, and never ends so. */
    TARGET_GAP
}
