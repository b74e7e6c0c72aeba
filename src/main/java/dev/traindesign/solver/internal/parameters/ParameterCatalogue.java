package dev.traindesign.solver.internal.parameters;

import static dev.traindesign.solver.Algorithm.ANNEALING;
import static dev.traindesign.solver.Algorithm.PAPER;

import dev.traindesign.model.Decimals;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Every parameter of a search. A new one is a row here, and a component of {@link Parameters} and of its JSON. */
public final class ParameterCatalogue {
    public static final Parameter<String> ALGORITHM = new Parameter<>(
                    "algorithm", "algorithm", String.class, Parameters::algorithm)
            .flag("--algorithm", "A", "annealing (the default) or paper.")
            .describedAs("annealing (the default), or the paper's own algorithm.")
            .forExample(ANNEALING.id())
            .oneOf(Arrays.stream(Algorithm.values()).map(Algorithm::id).toList())
            .byDefault(given -> ANNEALING.id());

    public static final Parameter<BigDecimal> TIME_LIMIT = new Parameter<>(
                    "timeLimitSeconds", "time limit", BigDecimal.class, Parameters::timeLimitSeconds)
            .flag(
                    "--time-limit",
                    "S",
                    "Seconds for each search. Default: 30 for annealing, unless --max-iterations is given.")
            .describedAs("The longest the search may take, set-up included (seconds, 0.001 to 2,592,000)."
                    + " For annealing with no maxIterations the default is 30.")
            .forExample(BigDecimal.valueOf(30))
            .within("0.001", "2592000")
            .byDefault(given -> given.chooses(PAPER) || isCounted(given) ? null : BigDecimal.valueOf(30));

    public static final Parameter<Long> MAX_ITERATIONS = new Parameter<>(
                    "maxIterations", "number of iterations", Long.class, Parameters::maxIterations)
            .flag(
                    "--max-iterations",
                    "N",
                    "The most iterations of each search. With a seed and no time limit, every run gives the same plan.")
            .describedAs("The most iterations the search may make (at least 1)."
                    + " With a seed and a thread count, and no time limit, it fixes the plan.")
            .within("1", Long.toString(Long.MAX_VALUE));

    /** One that is drawn is short enough to type again, and exact in a JavaScript client. */
    public static final Parameter<Long> SEED = new Parameter<>("seed", "seed", Long.class, Parameters::seed)
            .flag("--seed", "N", "The random seed. Default: one is drawn and shown.")
            .describedAs("The random seed, a whole number. One is drawn and recorded if it is absent.")
            .forExample(1L)
            .byDefault(given -> ThreadLocalRandom.current().nextLong(1_000_000_000));

    /** The machine sets the most, and the default unless an iteration limit asks for the same plan on every machine. */
    public static final Parameter<Integer> THREADS = new Parameter<>(
                    "threads", "number of threads", Integer.class, Parameters::threads)
            .flag("--threads", "N", "Default: all cores, or 1 with --max-iterations.")
            .describedAs("The number of threads that search."
                    + " The default is the job's share of the cores, or 1 with maxIterations. paper always uses 1.")
            .byDefault(given -> isCounted(given) ? 1 : null);

    public static final Parameter<BigDecimal> INITIAL_TEMPERATURE = new Parameter<>(
                    "initialTemperature", "initial temperature", BigDecimal.class, Parameters::initialTemperature)
            .flag("--initial-temperature", "T", "In money. Default: from the instance; for paper, 30000.")
            .describedAs("The temperature at the start (money, above 0)."
                    + " annealing derives its default from the instance; paper's is 30,000.")
            .within("0.000000001", "1000000000000000")
            .byDefaultFor(PAPER, BigDecimal.valueOf(30_000));

    public static final Parameter<BigDecimal> FINAL_TEMPERATURE = new Parameter<>(
                    "finalTemperature", "final temperature", BigDecimal.class, Parameters::finalTemperature)
            .flag("--final-temperature", "T", "In money. Default: from the instance; for paper, 1.")
            .describedAs("The temperature at the end (money, above 0, and no higher than the initial one)."
                    + " annealing derives its default from the instance; paper's is 1.")
            .within("0.000000001", "1000000000000000")
            .byDefaultFor(PAPER, BigDecimal.ONE);

    public static final Parameter<BigDecimal> CHANGE_PENALTY = new Parameter<>(
                    "changePenalty", "change penalty", BigDecimal.class, Parameters::changePenalty)
            .flag("--change-penalty", "COST", "The price of each train altered from the start plan.")
            .describedAs("For annealing from a start plan: the price of each train altered from it (money)."
                    + " It is reported apart from the cost.")
            .within("0", Decimals.LARGEST.toPlainString())
            .toPlaces(Decimals.MAX_PLACES)
            .onlyFor(ANNEALING)
            .refusedWithoutStartPlan(
                    "A change penalty needs a start plan to measure changes from.",
                    "Give a start plan, or no change penalty.");

    public static final Parameter<BigDecimal> TARGET_GAP = new Parameter<>(
                    "targetGapPercent", "target gap", BigDecimal.class, Parameters::targetGapPercent)
            .flag("--target-gap", "PERCENT", "Stop once the cost is proven to be this near the lower bound.")
            .describedAs("Ends the search once its avoidableGapPercent is this or less (percent).")
            .within("0", "1000000")
            .refusedInWhatIf(
                    "A target gap would end one side's search before the other's.",
                    "Give a time limit or a number of iterations instead.");

    public static final Parameter<BigDecimal> COOLING_FACTOR = new Parameter<>(
                    "coolingFactor", "cooling factor", BigDecimal.class, Parameters::coolingFactor)
            .flag("--cooling-factor", "F", "For paper. Default: 0.9.")
            .describedAs(
                    "For paper: the factor by which each cycle lowers the temperature (between 0 and 1, default 0.9).")
            .within("0.000001", "0.999999")
            .byDefaultFor(PAPER, new BigDecimal("0.9"))
            .onlyFor(PAPER);

    public static final Parameter<Integer> CYCLE_LENGTH = new Parameter<>(
                    "cycleLength", "cycle length", Integer.class, Parameters::cycleLength)
            .flag("--cycle-length", "N", "For paper. Default: 1000.")
            .describedAs("For paper: the length of a cycle at one temperature (iterations, default 1,000).")
            .within("1", Integer.toString(Integer.MAX_VALUE))
            .byDefaultFor(PAPER, 1000)
            .onlyFor(PAPER);

    public static final Parameter<Boolean> TIMES_ONLY = new Parameter<>(
                    "timesOnly", "search for times", Boolean.class, Parameters::timesOnly)
            .flag("--times-only", "", "Keep the start plan's trains and rides, and choose only their times.")
            .describedAs("For annealing on a timed instance: keeps the start plan's trains and rides,"
                    + " and chooses only the times. Default: false.")
            .onlyFor(ANNEALING)
            .refusedWithoutStartPlan(
                    "There is no start plan to give times to.",
                    "Give a start plan, or let the search design the trains too.");

    /** In the order of the records' components. */
    public static final List<Parameter<?>> ALL = List.of(
            ALGORITHM,
            TIME_LIMIT,
            MAX_ITERATIONS,
            SEED,
            THREADS,
            INITIAL_TEMPERATURE,
            FINAL_TEMPERATURE,
            CHANGE_PENALTY,
            TARGET_GAP,
            COOLING_FACTOR,
            CYCLE_LENGTH,
            TIMES_ONLY);

    private ParameterCatalogue() {}

    static Parameters toParameters(ParameterValues values) {
        return new Parameters(
                Algorithm.valueOf(values.require(ALGORITHM).toUpperCase(Locale.ROOT)),
                binary(values.get(TIME_LIMIT)),
                values.get(MAX_ITERATIONS),
                values.require(SEED),
                values.require(THREADS),
                binary(values.get(INITIAL_TEMPERATURE)),
                binary(values.get(FINAL_TEMPERATURE)),
                values.get(CHANGE_PENALTY),
                binary(values.get(TARGET_GAP)),
                binary(values.get(COOLING_FACTOR)),
                values.get(CYCLE_LENGTH),
                values.isOn(TIMES_ONLY));
    }

    private static boolean isCounted(ParameterValues given) {
        return given.get(MAX_ITERATIONS) != null;
    }

    private static @Nullable Double binary(@Nullable BigDecimal value) {
        return value == null ? null : value.doubleValue();
    }
}
