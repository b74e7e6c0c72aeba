package dev.traindesign.solver.annealing;

import java.util.concurrent.locks.LockSupport;

/**
 * Holds back all threads but the first until the JVM has compiled the moves. Before that they share profiling counters
 * and compete with the compiler, and two threads make fewer moves than one.
 */
final class WarmUp {
    private static final long MOVES = 80_000;

    private static volatile boolean done;

    private WarmUp() {}

    /** A repeatable search does not wait: its first thread depends on the others' moves. */
    static void await(Pace first) {
        while (!done && !first.isRepeatable() && !first.isOver()) {
            LockSupport.parkNanos(2_000_000);
            if (first.moves() >= MOVES) {
                done = true;
            }
        }
    }
}
