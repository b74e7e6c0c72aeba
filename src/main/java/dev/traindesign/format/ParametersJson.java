package dev.traindesign.format;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALGORITHM;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.CHANGE_PENALTY;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.COOLING_FACTOR;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.CYCLE_LENGTH;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.FINAL_TEMPERATURE;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.INITIAL_TEMPERATURE;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.MAX_ITERATIONS;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.SEED;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TARGET_GAP;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.THREADS;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TIMES_ONLY;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TIME_LIMIT;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.model.Decimals;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.internal.parameters.ParameterValues;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The contract takes each field's description from the {@link ParameterCatalogue}. */
@Schema(
        name = "Parameters",
        description = "A search's settings. Each is optional; a job shows them with their defaults filled in.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ParametersJson(
        @Nullable String algorithm,
        @Nullable BigDecimal timeLimitSeconds,
        @Nullable Long maxIterations,
        @Nullable Long seed,
        @Nullable Integer threads,
        @Nullable BigDecimal initialTemperature,
        @Nullable BigDecimal finalTemperature,
        @Nullable BigDecimal changePenalty,
        @Nullable BigDecimal targetGapPercent,
        @Nullable BigDecimal coolingFactor,
        @Nullable Integer cycleLength,
        @Nullable Boolean timesOnly) {

    public static final ParametersJson NONE = of(ParameterValues.NONE);

    public ParametersJson {
        algorithm = algorithm == null ? null : algorithm.strip().toLowerCase(Locale.ROOT);
        timeLimitSeconds = plain(timeLimitSeconds);
        initialTemperature = plain(initialTemperature);
        finalTemperature = plain(finalTemperature);
        changePenalty = plain(changePenalty);
        targetGapPercent = plain(targetGapPercent);
        coolingFactor = plain(coolingFactor);
    }

    public ParametersJson(
            @Nullable String algorithm,
            @Nullable BigDecimal timeLimitSeconds,
            @Nullable Long maxIterations,
            @Nullable Long seed,
            @Nullable Integer threads,
            @Nullable BigDecimal initialTemperature,
            @Nullable BigDecimal finalTemperature,
            @Nullable BigDecimal changePenalty,
            @Nullable BigDecimal targetGapPercent,
            @Nullable BigDecimal coolingFactor,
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
                null);
    }

    /** The fields' names, in order. */
    public static List<String> names() {
        return ParameterCatalogue.ALL.stream().map(Parameter::name).toList();
    }

    public static ParametersJson of(Parameters resolved) {
        return of(ParameterValues.of(resolved));
    }

    /** The reverse of {@link #of}. A user's parameters go through {@link ParameterReader} instead. */
    public Parameters toParameters() {
        return values().toParameters();
    }

    /** These parameters, with the base's where they are absent. */
    public ParametersJson over(ParametersJson base) {
        return of(values().over(base.values()));
    }

    public <T> @Nullable T get(Parameter<T> parameter) {
        return values().get(parameter);
    }

    public <T> ParametersJson with(Parameter<T> parameter, @Nullable T value) {
        return of(values().with(parameter, value));
    }

    static ParametersJson of(ParameterValues values) {
        return new ParametersJson(
                values.get(ALGORITHM),
                values.get(TIME_LIMIT),
                values.get(MAX_ITERATIONS),
                values.get(SEED),
                values.get(THREADS),
                values.get(INITIAL_TEMPERATURE),
                values.get(FINAL_TEMPERATURE),
                values.get(CHANGE_PENALTY),
                values.get(TARGET_GAP),
                values.get(COOLING_FACTOR),
                values.get(CYCLE_LENGTH),
                values.get(TIMES_ONLY));
    }

    ParameterValues values() {
        return ParameterValues.NONE
                .with(ALGORITHM, algorithm)
                .with(TIME_LIMIT, timeLimitSeconds)
                .with(MAX_ITERATIONS, maxIterations)
                .with(SEED, seed)
                .with(THREADS, threads)
                .with(INITIAL_TEMPERATURE, initialTemperature)
                .with(FINAL_TEMPERATURE, finalTemperature)
                .with(CHANGE_PENALTY, changePenalty)
                .with(TARGET_GAP, targetGapPercent)
                .with(COOLING_FACTOR, coolingFactor)
                .with(CYCLE_LENGTH, cycleLength)
                .with(TIMES_ONLY, timesOnly);
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.plain(value);
    }
}
