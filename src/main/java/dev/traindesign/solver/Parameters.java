package dev.traindesign.solver;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A search's settings, checked and with the seed and thread count resolved. Temperatures and the penalty are money; an
 * absent one takes the algorithm's default. The caller, who holds the bound, watches the target gap.
 *
 * @param timesOnly keeps the start plan's trains and rides, and chooses only the times
 */
public record Parameters(
        Algorithm algorithm,
        @Nullable Double timeLimitSeconds,
        @Nullable Long maxIterations,
        long seed,
        int threads,
        @Nullable Double initialTemperature,
        @Nullable Double finalTemperature,
        @Nullable BigDecimal changePenalty,
        @Nullable Double targetGapPercent,
        @Nullable Double coolingFactor,
        @Nullable Integer cycleLength,
        boolean timesOnly) {

    public Parameters(
            Algorithm algorithm,
            @Nullable Double timeLimitSeconds,
            @Nullable Long maxIterations,
            long seed,
            int threads,
            @Nullable Double initialTemperature,
            @Nullable Double finalTemperature,
            @Nullable BigDecimal changePenalty,
            @Nullable Double targetGapPercent,
            @Nullable Double coolingFactor,
            @Nullable Integer cycleLength) {
        this(
                algorithm,
                timeLimitSeconds,
                maxIterations,
                seed,
                threads,
                initialTemperature,
                finalTemperature,
                changePenalty,
                targetGapPercent,
                coolingFactor,
                cycleLength,
                false);
    }

    public Parameters withBudget(@Nullable Double seconds, @Nullable Long iterations, int threadCount) {
        return new Parameters(
                algorithm,
                seconds,
                iterations,
                seed,
                threadCount,
                initialTemperature,
                finalTemperature,
                changePenalty,
                targetGapPercent,
                coolingFactor,
                cycleLength,
                timesOnly);
    }

    /** A repeatable search on one thread. */
    public static Parameters ofIterations(Algorithm algorithm, long maxIterations, long seed) {
        return new Parameters(algorithm, null, maxIterations, seed, 1, null, null, null, null, null, null);
    }
}
