package dev.traindesign.cli.internal.commands;

import dev.traindesign.format.ParameterReader;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Parameters;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A search's parameters as options. They are taken as text, so that they are checked just as the service checks them. */
final class SearchOptions {
    /** More threads than cores are allowed, so that a run made on a larger machine can be repeated. */
    private static final int MOST_THREADS = 256;

    @Option(names = "--algorithm", paramLabel = "A", description = "annealing (the default) or paper.")
    private @Nullable String algorithm;

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            description = "Seconds to search. Default: 30 for annealing, unless --max-iterations is given.")
    private @Nullable String timeLimit;

    @Option(
            names = "--max-iterations",
            paramLabel = "N",
            description = "The most iterations. With --seed and no time limit, every run gives the same plan.")
    private @Nullable String maxIterations;

    @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: one is drawn and shown.")
    private @Nullable String seed;

    @Option(names = "--threads", paramLabel = "N", description = "Default: all cores, or 1 with --max-iterations.")
    private @Nullable String threads;

    @Option(
            names = "--target-gap",
            paramLabel = "PERCENT",
            description = "Stop once the cost is proven to be this near the lower bound.")
    private @Nullable String targetGap;

    @Option(
            names = "--change-penalty",
            paramLabel = "COST",
            description = "The price of each train altered from the start plan.")
    private @Nullable String changePenalty;

    @Option(
            names = "--initial-temperature",
            paramLabel = "T",
            description = "In money. Default: from the instance; for paper, 30000.")
    private @Nullable String initialTemperature;

    @Option(
            names = "--final-temperature",
            paramLabel = "T",
            description = "In money. Default: from the instance; for paper, 1.")
    private @Nullable String finalTemperature;

    @Option(names = "--cooling-factor", paramLabel = "F", description = "For paper. Default: 0.9.")
    private @Nullable String coolingFactor;

    @Option(names = "--cycle-length", paramLabel = "N", description = "For paper. Default: 1000.")
    private @Nullable String cycleLength;

    @Option(
            names = "--times-only",
            description = "Keep the start plan's trains and rides, and choose only their times.")
    private boolean timesOnly;

    Parameters resolve(boolean hasStartPlan, boolean hasPins) {
        return reader(Runtime.getRuntime().availableProcessors())
                .replanning(hasStartPlan, hasPins)
                .resolved();
    }

    ParameterReader reader(int defaultThreads) {
        record Typed(String name, String option, @Nullable String text) {}
        Map<String, String> texts = new LinkedHashMap<>();
        Map<String, String> options = new HashMap<>();
        for (Typed typed : List.of(
                new Typed("algorithm", "--algorithm", algorithm),
                new Typed("timeLimitSeconds", "--time-limit", timeLimit),
                new Typed("maxIterations", "--max-iterations", maxIterations),
                new Typed("seed", "--seed", seed),
                new Typed("threads", "--threads", threads),
                new Typed("targetGapPercent", "--target-gap", targetGap),
                new Typed("changePenalty", "--change-penalty", changePenalty),
                new Typed("initialTemperature", "--initial-temperature", initialTemperature),
                new Typed("finalTemperature", "--final-temperature", finalTemperature),
                new Typed("coolingFactor", "--cooling-factor", coolingFactor),
                new Typed("cycleLength", "--cycle-length", cycleLength),
                new Typed("timesOnly", "--times-only", timesOnly ? "true" : null))) {
            options.put(typed.name(), typed.option());
            if (typed.text() != null) {
                texts.put(typed.name(), typed.text());
            }
        }
        int cores = Runtime.getRuntime().availableProcessors();
        return new ParameterReader(defaultThreads, Math.max(cores, MOST_THREADS))
                .texts(texts, name -> Place.ofParameter(options.getOrDefault(name, name)));
    }
}
