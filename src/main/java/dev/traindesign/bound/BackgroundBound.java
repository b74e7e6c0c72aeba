package dev.traindesign.bound;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.model.Instance;
import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A bound that tightens on a thread of its own while a search runs. */
public final class BackgroundBound implements AutoCloseable {
    /** A small part of the time that an iteration of the search takes, so that the bound is done first. */
    private static final long STEPS_PER_ITERATION = 3_000;

    private static final long URGENT_SECONDS = 10;

    private final Thread thread;
    private final SearchActivity search;
    private volatile BigDecimal value;
    private volatile boolean closed;

    private BackgroundBound(Instance instance, Pace pace, SearchActivity search, long maxSteps) {
        this.search = search;
        value = QuickBound.of(instance);
        thread = new Thread(() -> tighten(instance, pace, maxSteps), "bound");
        thread.setDaemon(true);
    }

    /** Tightens until closed, beside a search on so many threads. An urgent bound does not rest at first, nor any while the search has stalled. */
    public static BackgroundBound beside(Instance instance, int threads, boolean urgent) {
        SearchActivity search = new SearchActivity();
        int cores = Runtime.getRuntime().availableProcessors();
        long began = System.nanoTime();
        BooleanSupplier busy = () -> {
            long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began);
            // In a new JVM the compiler needs a core at first, and the search needs the compiler.
            int needed = seconds == 0 ? threads + 1 : threads;
            return needed >= cores && !search.hasStalled() && !(urgent && seconds < URGENT_SECONDS);
        };
        return start(instance, new Pace(busy, cores, instance.blocks().size()), search, Long.MAX_VALUE);
    }

    /** Does an amount of work that a search's iterations fix, so that {@link #await} gives the same on every run. */
    public static BackgroundBound repeatable(Instance instance, long iterations) {
        long steps = Math.min(iterations, Long.MAX_VALUE / STEPS_PER_ITERATION) * STEPS_PER_ITERATION;
        return start(instance, new Pace(() -> false, 1, 0), new SearchActivity(), steps);
    }

    private static BackgroundBound start(Instance instance, Pace pace, SearchActivity search, long maxSteps) {
        BackgroundBound bound = new BackgroundBound(instance, pace, search, maxSteps);
        bound.thread.start();
        return bound;
    }

    private void tighten(Instance instance, Pace pace, long maxSteps) {
        BooleanSupplier stopRequested = () -> {
            pace.rest(() -> closed);
            return closed;
        };
        if (!stopRequested.getAsBoolean()) {
            WorkMeter work = new WorkMeter(stopRequested, maxSteps);
            Tightening.run(instance, Tightening.heapBytes(instance), work, bound -> {
                value = value.max(bound.value());
                pace.proved(bound);
            });
        }
    }

    /** Where the search reports how it is doing. */
    public SearchActivity search() {
        return search;
    }

    /** The best so far. It only reads a field. */
    public BigDecimal value() {
        return value;
    }

    /** Waits until the tightening has ended, or the caller loses patience. */
    public void await(BooleanSupplier stopRequested) {
        try {
            while (thread.isAlive() && !stopRequested.getAsBoolean()) {
                thread.join(20);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Ends the tightening, and does not wait for it. */
    @Override
    public void close() {
        closed = true;
    }
}
