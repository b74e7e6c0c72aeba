package dev.traindesign.solver;

import java.time.Duration;
import java.util.Objects;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** The time and iterations that a search may spend, counted from its creation. Safe to ask from any thread. */
public final class Budget {
    private final Monitor monitor;
    private final LongSupplier nanoClock;
    private final long started;
    private final long maxNanos;
    private final long maxIterations;
    private volatile boolean ended;

    public Budget(Parameters parameters, Monitor monitor, LongSupplier nanoClock) {
        this.monitor = monitor;
        this.nanoClock = nanoClock;
        started = nanoClock.getAsLong();
        Double seconds = parameters.timeLimitSeconds();
        maxNanos = seconds == null ? Long.MAX_VALUE : (long) (seconds * 1e9);
        maxIterations = Objects.requireNonNullElse(parameters.maxIterations(), Long.MAX_VALUE);
    }

    public Duration elapsed() {
        return Duration.ofNanos(elapsedNanos());
    }

    public long elapsedNanos() {
        return nanoClock.getAsLong() - started;
    }

    /** Why the search must end now, or null if it may go on. */
    public @Nullable StopReason stopReason(long iterations) {
        if (ended || monitor.stopRequested()) {
            return StopReason.STOP_REQUESTED;
        }
        if (iterations >= maxIterations) {
            return StopReason.MAX_ITERATIONS;
        }
        return elapsedNanos() >= maxNanos ? StopReason.TIME_LIMIT : null;
    }

    /** Whether the time is up or a stop was asked for, whatever the iterations. */
    public boolean isCutShort() {
        return ended || monitor.stopRequested() || elapsedNanos() >= maxNanos;
    }

    /** Ends the search as a stop would. */
    public void end() {
        ended = true;
    }

    /** The share spent of whichever limit is nearer, from 0 to 1. */
    public double spent(long iterations) {
        return Math.min(
                1,
                Math.max(
                        iterations / (double) Math.max(1, maxIterations),
                        elapsedNanos() / (double) Math.max(1, maxNanos)));
    }
}
