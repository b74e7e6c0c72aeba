package dev.traindesign.format;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.format.internal.json.RecordShape;
import dev.traindesign.model.Decimals;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

@Schema(
        name = "Parameters",
        description = "A search's settings. Each is optional; a job shows them with their defaults filled in.")
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ParametersJson(
        @Schema(
                description = "annealing (the default), or the paper's own algorithm.",
                allowableValues = {"annealing", "paper"},
                example = "annealing")
        @Nullable
        String algorithm,

        @Schema(
                description =
                        "The longest the search may take, set-up included (seconds, 0.001 to 2,592,000). For annealing with no maxIterations the default is 30.",
                example = "30")
        @Nullable
        BigDecimal timeLimitSeconds,

        @Schema(
                description =
                        "The most iterations the search may make (at least 1). With a seed and a thread count, and no time limit, it fixes the plan.")
        @Nullable
        Long maxIterations,

        @Schema(
                description = "The random seed, a whole number. One is drawn and recorded if it is absent.",
                example = "1")
        @Nullable
        Long seed,

        @Schema(
                description =
                        "The number of threads that search. The default is the job's share of the cores, or 1 with maxIterations. paper always uses 1.")
        @Nullable
        Integer threads,

        @Schema(
                description =
                        "The temperature at the start (money, above 0). annealing derives its default from the instance; paper's is 30,000.")
        @Nullable
        BigDecimal initialTemperature,

        @Schema(
                description =
                        "The temperature at the end (money, above 0, and no higher than the initial one). annealing derives its default from the instance; paper's is 1.")
        @Nullable
        BigDecimal finalTemperature,

        @Schema(
                description =
                        "For annealing from a start plan: the price of each train altered from it (money). It is reported apart from the cost.")
        @Nullable
        BigDecimal changePenalty,

        @Schema(description = "Ends the search once its avoidableGapPercent is this or less (percent).") @Nullable
        BigDecimal targetGapPercent,

        @Schema(
                description =
                        "For paper: the factor by which each cycle lowers the temperature (between 0 and 1, default 0.9).")
        @Nullable
        BigDecimal coolingFactor,

        @Schema(description = "For paper: the length of a cycle at one temperature (iterations, default 1,000).")
        @Nullable
        Integer cycleLength,

        @Schema(
                description =
                        "For annealing on a timed instance: keeps the start plan's trains and rides, and chooses only the times. Default: false.")
        @Nullable
        Boolean timesOnly) {

    public static final ParametersJson NONE =
            new ParametersJson(null, null, null, null, null, null, null, null, null, null, null);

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
        return RecordShape.of(ParametersJson.class).names();
    }

    public static ParametersJson of(Parameters resolved) {
        return new ParametersJson(
                resolved.algorithm().id(),
                decimal(resolved.timeLimitSeconds()),
                resolved.maxIterations(),
                resolved.seed(),
                resolved.threads(),
                decimal(resolved.initialTemperature()),
                decimal(resolved.finalTemperature()),
                resolved.changePenalty(),
                decimal(resolved.targetGapPercent()),
                decimal(resolved.coolingFactor()),
                resolved.cycleLength(),
                resolved.timesOnly() ? true : null);
    }

    /** The reverse of {@link #of}. A user's parameters go through {@link ParameterReader} instead. */
    public Parameters toParameters() {
        return new Parameters(
                Algorithm.valueOf(Objects.requireNonNull(algorithm, "algorithm").toUpperCase(Locale.ROOT)),
                binary(timeLimitSeconds),
                maxIterations,
                Objects.requireNonNull(seed, "seed"),
                Objects.requireNonNull(threads, "threads"),
                binary(initialTemperature),
                binary(finalTemperature),
                changePenalty,
                binary(targetGapPercent),
                binary(coolingFactor),
                cycleLength,
                Boolean.TRUE.equals(timesOnly));
    }

    /** These parameters, with the base's where they are absent. */
    public ParametersJson over(ParametersJson base) {
        return new ParametersJson(
                or(algorithm, base.algorithm),
                or(timeLimitSeconds, base.timeLimitSeconds),
                or(maxIterations, base.maxIterations),
                or(seed, base.seed),
                or(threads, base.threads),
                or(initialTemperature, base.initialTemperature),
                or(finalTemperature, base.finalTemperature),
                or(changePenalty, base.changePenalty),
                or(targetGapPercent, base.targetGapPercent),
                or(coolingFactor, base.coolingFactor),
                or(cycleLength, base.cycleLength),
                or(timesOnly, base.timesOnly));
    }

    private static <T> @Nullable T or(@Nullable T value, @Nullable T fallback) {
        return value == null ? fallback : value;
    }

    private static @Nullable BigDecimal plain(@Nullable BigDecimal value) {
        return value == null ? null : Decimals.plain(value);
    }

    private static @Nullable BigDecimal decimal(@Nullable Double value) {
        return value == null ? null : BigDecimal.valueOf(value);
    }

    private static @Nullable Double binary(@Nullable BigDecimal value) {
        return value == null ? null : value.doubleValue();
    }
}
