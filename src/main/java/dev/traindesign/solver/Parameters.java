package dev.traindesign.solver;

import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.internal.parameters.ParameterRules;
import dev.traindesign.solver.internal.parameters.ParameterValues;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A search's settings, checked and with the seed and thread count resolved. Temperatures and the penalty are money; an
 * absent one takes the algorithm's default. A {@link Solver} alone has no bound, and ignores the target gap.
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
        return ParameterValues.NONE
                .with(ParameterCatalogue.ALGORITHM, algorithm.id())
                .with(ParameterCatalogue.MAX_ITERATIONS, maxIterations)
                .with(ParameterCatalogue.SEED, seed)
                .with(ParameterCatalogue.THREADS, 1)
                .toParameters();
    }

    public static Builder builder() {
        return new Builder();
    }

    /** Takes the parameters by their names in JSON. Those that are not given have the command line's defaults. */
    public static final class Builder {
        private ParameterValues given = ParameterValues.NONE;

        private Builder() {}

        public Builder algorithm(Algorithm value) {
            return set(ParameterCatalogue.ALGORITHM, value);
        }

        public Builder timeLimitSeconds(double value) {
            return set(ParameterCatalogue.TIME_LIMIT, value);
        }

        public Builder maxIterations(long value) {
            return set(ParameterCatalogue.MAX_ITERATIONS, value);
        }

        public Builder seed(long value) {
            return set(ParameterCatalogue.SEED, value);
        }

        public Builder threads(int value) {
            return set(ParameterCatalogue.THREADS, value);
        }

        public Builder initialTemperature(double value) {
            return set(ParameterCatalogue.INITIAL_TEMPERATURE, value);
        }

        public Builder finalTemperature(double value) {
            return set(ParameterCatalogue.FINAL_TEMPERATURE, value);
        }

        public Builder changePenalty(BigDecimal value) {
            return set(ParameterCatalogue.CHANGE_PENALTY, value);
        }

        public Builder targetGapPercent(double value) {
            return set(ParameterCatalogue.TARGET_GAP, value);
        }

        public Builder coolingFactor(double value) {
            return set(ParameterCatalogue.COOLING_FACTOR, value);
        }

        public Builder cycleLength(int value) {
            return set(ParameterCatalogue.CYCLE_LENGTH, value);
        }

        public Builder timesOnly(boolean value) {
            return set(ParameterCatalogue.TIMES_ONLY, value);
        }

        /** Throws an {@link InvalidInputException} with every value that is out of range or does not go with the others. */
        public Parameters build() {
            Faults faults = new Faults();
            new ParameterRules(faults).check(given.withAlgorithm(), ParameterRules.MOST_LOCAL_THREADS);
            faults.throwIfAny();
            return given.withDefaults(Runtime.getRuntime().availableProcessors())
                    .toParameters();
        }

        private <T> Builder set(Parameter<T> parameter, Object value) {
            given = given.with(parameter, parameter.fromComponent(value));
            return this;
        }
    }
}
