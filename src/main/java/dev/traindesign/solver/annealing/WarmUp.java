package dev.traindesign.solver.annealing;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/**
 * Holds back all threads but the first until the JVM has compiled the moves. Before that they share profiling counters
 * and compete with the compiler, and two threads make fewer moves than one.
 */
final class WarmUp {
    private static final long MOVES = 80_000;

    /** The moves of this JVM's earlier searches. */
    private static final AtomicLong MADE = new AtomicLong();

    private WarmUp() {}

    /** A repeatable search does not wait: its first thread depends on the others' moves. */
    static void await(Pace first) {
        while (MADE.get() + first.moves() < MOVES && !first.isRepeatable() && !first.isOver()) {
            LockSupport.parkNanos(2_000_000);
        }
    }

    static void count(long moves) {
        MADE.addAndGet(moves);
    }
}
