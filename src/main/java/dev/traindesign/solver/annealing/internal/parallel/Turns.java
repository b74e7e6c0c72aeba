package dev.traindesign.solver.annealing.internal.parallel;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** Lets one thread at a time at the shared log: in a fixed order if the result must be repeatable, else as they come. */
final class Turns {
    private final Lock lock = new ReentrantLock();
    private final Condition passed = lock.newCondition();
    private final boolean[] left;
    private final boolean ordered;
    private int turn;

    Turns(int threads, boolean ordered) {
        this.ordered = ordered;
        left = new boolean[threads];
    }

    void take(int thread, Runnable work) {
        lock.lock();
        try {
            while (ordered && turn != thread) {
                passed.awaitUninterruptibly();
            }
            work.run();
            pass();
        } finally {
            lock.unlock();
        }
    }

    /** The thread takes no more turns, whether it is done or has failed. */
    void leave(int thread) {
        lock.lock();
        try {
            left[thread] = true;
            if (turn == thread) {
                pass();
            }
        } finally {
            lock.unlock();
        }
    }

    private void pass() {
        for (int i = 0; i < left.length; i++) {
            turn = (turn + 1) % left.length;
            if (!left[turn]) {
                break;
            }
        }
        passed.signalAll();
    }
}
