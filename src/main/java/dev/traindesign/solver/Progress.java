package dev.traindesign.solver;

import java.math.BigDecimal;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How far a search has come.
 *
 * @param fraction from 0 to 1, counting an interrupted run's share too
 * @param bestCost the best plan's cost, without the change penalty. The best plan is the one with the least sum of both
 * @param changeCost the change penalty that the best plan draws
 * @param avoidableGapPercent of the best plan. Null until it is known, and unless {@link Monitor#wantsGap} or a target
 *     gap asks for it
 */
public record Progress(
        double fraction,
        long iterations,
        Duration elapsed,
        BigDecimal bestCost,
        BigDecimal changeCost,
        @Nullable BigDecimal avoidableGapPercent) {

    public Progress(double fraction, long iterations, Duration elapsed, BigDecimal bestCost, BigDecimal changeCost) {
        this(fraction, iterations, elapsed, bestCost, changeCost, null);
    }

    public Progress withGap(@Nullable BigDecimal percent) {
        return new Progress(fraction, iterations, elapsed, bestCost, changeCost, percent);
    }
}
