package dev.traindesign.solver.annealing.internal.recombine;

import dev.traindesign.solver.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.IntFunction;

/** A search's threads. The thread that waits for them keeps a watch meanwhile. */
final class SearchThreads implements AutoCloseable {
    private static final long FIRST_WATCH_NANOS = 2_000_000;
    private static final long LONGEST_WATCH_NANOS = 25_000_000;

    private final Budget budget;
    private final Runnable watch;
    private final ExecutorService threads;

    SearchThreads(int count, Budget budget, Runnable watch) {
        this.budget = budget;
        this.watch = watch;
        threads = Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(task, "search");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Runs the task once for each number below the count, side by side, and returns their results in order. */
    <T> List<T> run(int count, IntFunction<T> task) {
        List<Future<T>> futures = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = i;
            futures.add(threads.submit(() -> attempt(task, number)));
        }
        List<T> results = new ArrayList<>();
        for (Future<T> future : futures) {
            results.add(await(future));
        }
        return results;
    }

    /** A thread that fails ends the search, since others may be waiting for its moves. */
    private <T> T attempt(IntFunction<T> task, int number) {
        try {
            return task.apply(number);
        } catch (RuntimeException | Error e) {
            budget.end();
            throw e;
        }
    }

    private <T> T await(Future<T> future) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    long wait = Math.min(LONGEST_WATCH_NANOS, FIRST_WATCH_NANOS + budget.elapsedNanos() / 40);
                    return future.get(wait, TimeUnit.NANOSECONDS);
                } catch (TimeoutException e) {
                    watch.run();
                } catch (InterruptedException e) {
                    interrupted = true;
                    budget.end();
                } catch (ExecutionException e) {
                    if (e.getCause() instanceof Error error) {
                        throw error;
                    }
                    throw new IllegalStateException("The search failed: " + e.getCause(), e);
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Also ends threads still at work, as when the watch has thrown. */
    @Override
    public void close() {
        budget.end();
        threads.shutdown();
    }
}
