package dev.traindesign.cli.internal.bench;

import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was seen of a search from outside. Times are seconds from the call of the solver.
 *
 * @param allCarriedSeconds when a plan was first seen to carry every deliverable block, if one was
 * @param overrunSeconds how long the search went on past its time limit or a stop, if one of those ended it
 * @param trace each new best cost that the search reported
 */
record Measurement(
        double seconds,
        long iterations,
        StopReason stopReason,
        @Nullable Double allCarriedSeconds,
        @Nullable Double overrunSeconds,
        List<Point> trace) {
    record Point(double seconds, BigDecimal cost) {}

    double movesPerSecond() {
        return (double) iterations / seconds;
    }
}
