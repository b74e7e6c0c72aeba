package dev.traindesign.format;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What makes sense as a parameter, alone and beside the others. */
final class ParameterRules {
    static final BigDecimal PAPER_INITIAL_TEMPERATURE = BigDecimal.valueOf(30_000);
    static final BigDecimal PAPER_FINAL_TEMPERATURE = BigDecimal.ONE;

    private static final String PAPER = Algorithm.PAPER.id();
    private static final String ANNEALING = Algorithm.ANNEALING.id();

    private final ParametersJson given;
    private final Function<String, Place> places;
    private final Faults faults;

    ParameterRules(ParametersJson given, Function<String, Place> places, Faults faults) {
        this.given = given;
        this.places = places;
        this.faults = faults;
    }

    void checkValues(int maxThreads) {
        List<String> algorithms =
                Arrays.stream(Algorithm.values()).map(Algorithm::id).toList();
        String algorithm = given.algorithm();
        if (algorithm != null && !algorithms.contains(algorithm)) {
            refuse("algorithm", algorithm, "There is no such algorithm.", KnownNames.remedy(algorithm, algorithms));
        }
        within("timeLimitSeconds", "time limit", given.timeLimitSeconds(), "0.001", "2592000");
        within("maxIterations", "number of iterations", given.maxIterations(), "1", Long.toString(Long.MAX_VALUE));
        within("threads", "number of threads", given.threads(), "1", Integer.toString(maxThreads));
        within(
                "initialTemperature",
                "initial temperature",
                given.initialTemperature(),
                "0.000000001",
                "1000000000000000");
        within("finalTemperature", "final temperature", given.finalTemperature(), "0.000000001", "1000000000000000");
        within("changePenalty", "change penalty", given.changePenalty(), "0", Decimals.LARGEST.toPlainString());
        within("targetGapPercent", "target gap", given.targetGapPercent(), "0", "1000000");
        within("coolingFactor", "cooling factor", given.coolingFactor(), "0.000001", "0.999999");
        within("cycleLength", "cycle length", given.cycleLength(), "1", Integer.toString(Integer.MAX_VALUE));
        BigDecimal penalty = given.changePenalty();
        if (penalty != null && penalty.scale() > Decimals.MAX_PLACES) {
            refuse(
                    "changePenalty",
                    penalty,
                    "The change penalty has too many decimal places.",
                    "Round it to " + Decimals.MAX_PLACES + ".");
        }
    }

    /** The algorithm is null where it may still be chosen, as in a parameter set. */
    void checkTogether(@Nullable String algorithm) {
        if (faults.isFaulty(places.apply("algorithm"))) {
            return;
        }
        if (ANNEALING.equals(algorithm)) {
            onlyFor(PAPER, "coolingFactor", "cooling factor", given.coolingFactor());
            onlyFor(PAPER, "cycleLength", "cycle length", given.cycleLength());
        }
        boolean paper = PAPER.equals(algorithm);
        if (paper && Boolean.TRUE.equals(given.timesOnly())) {
            onlyFor(ANNEALING, "timesOnly", "search for times", true);
        }
        if (paper && hasChangePenalty()) {
            onlyFor(ANNEALING, "changePenalty", "change penalty", given.changePenalty());
        }
        BigDecimal first =
                given.initialTemperature() == null && paper ? PAPER_INITIAL_TEMPERATURE : given.initialTemperature();
        BigDecimal last =
                given.finalTemperature() == null && paper ? PAPER_FINAL_TEMPERATURE : given.finalTemperature();
        if (first != null
                && last != null
                && last.compareTo(first) > 0
                && !faults.isFaulty(places.apply("initialTemperature"))) {
            boolean lastGiven = given.finalTemperature() != null;
            refuse(
                    lastGiven ? "finalTemperature" : "initialTemperature",
                    lastGiven ? last : first,
                    "The final temperature, " + last + ", is above the initial one, " + first + ".",
                    "Lower the final temperature, or raise the initial one.");
        }
    }

    void checkReplanning(boolean hasStartPlan, boolean hasPins) {
        if (hasChangePenalty() && !hasStartPlan) {
            refuse(
                    "changePenalty",
                    given.changePenalty(),
                    "A change penalty needs a start plan to measure changes from.",
                    "Give a start plan, or no change penalty.");
        }
        if (Boolean.TRUE.equals(given.timesOnly()) && !hasStartPlan) {
            refuse(
                    "timesOnly",
                    true,
                    "There is no start plan to give times to.",
                    "Give a start plan, or let the search design the trains too.");
        }
        if (hasPins && PAPER.equals(given.algorithm())) {
            refuse(
                    "algorithm",
                    PAPER,
                    "The paper's algorithm cannot keep pinned trains.",
                    "Use annealing, or pin no trains.");
        }
    }

    private boolean hasChangePenalty() {
        BigDecimal penalty = given.changePenalty();
        return penalty != null && penalty.signum() > 0;
    }

    private void onlyFor(String algorithm, String name, String words, @Nullable Object value) {
        if (value != null) {
            refuse(
                    name,
                    value,
                    "The " + words + " applies only to the algorithm \"" + algorithm + "\".",
                    "Remove it, or choose that algorithm.");
        }
    }

    private void within(String name, String words, @Nullable Number value, String least, String most) {
        if (value == null) {
            return;
        }
        BigDecimal number = new BigDecimal(value.toString());
        if (number.compareTo(new BigDecimal(least)) < 0) {
            refuse(name, value, "The " + words + " is too low.", "Give at least " + least + ".");
        } else if (number.compareTo(new BigDecimal(most)) > 0) {
            refuse(name, value, "The " + words + " is too high.", "Give at most " + most + ".");
        }
    }

    private void refuse(String name, @Nullable Object value, String message, String remedy) {
        faults.errorUnlessKnown(new Fault(places.apply(name), String.valueOf(value), message, remedy));
    }
}
