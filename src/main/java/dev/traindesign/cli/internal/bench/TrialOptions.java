package dev.traindesign.cli.internal.bench;

import dev.traindesign.format.ParameterReader;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say which searches a benchmark makes on each instance. */
final class TrialOptions {
    private static final int MOST_SEEDS = 10_000;
    private static final int MOST_THREADS = 256;
    private static final double LATEST_STOP = 2_592_000;
    private static final Pattern SEEDS = Pattern.compile("([0-9]{1,18})(?:-([0-9]{1,18}))?");
    private static final Map<String, String> OPTIONS = Map.of(
            "timeLimitSeconds", "--time-limit",
            "maxIterations", "--max-iterations",
            "coolingFactor", "--cooling-factor",
            "cycleLength", "--cycle-length");

    @Option(names = "--algorithm", paramLabel = "A", split = ",", description = "Default: paper,annealing.")
    private List<String> algorithms = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "SEEDS", description = "Seeds and ranges, such as 1-3,7. Default: 1-5.")
    private String seeds = "1-5";

    @Option(
            names = "--time-limit",
            paramLabel = "S",
            description = "Seconds for each run. Default: 30 for annealing, unless --max-iterations is given.")
    private @Nullable String timeLimit;

    @Option(names = "--max-iterations", paramLabel = "N", description = "The most iterations of each run.")
    private @Nullable String maxIterations;

    @Option(names = "--stop-after", paramLabel = "S", description = "Ask each run to stop after this many seconds.")
    private @Nullable Double stopAfter;

    @Option(
            names = "--paper-to-end",
            description = "Let paper finish its cooling: limits and stops bind only annealing.")
    private boolean paperToEnd;

    @Option(names = "--threads", paramLabel = "N", split = ",", description = "For annealing. Default: 1.")
    private List<String> threads = new ArrayList<>();

    @Option(names = "--cooling-factor", paramLabel = "F", description = "For paper. Default: 0.9.")
    private @Nullable String coolingFactor;

    @Option(names = "--cycle-length", paramLabel = "N", description = "For paper. Default: 1000.")
    private @Nullable String cycleLength;

    /** Seed by seed, so that a machine whose speed drifts favours no algorithm. */
    List<Parameters> resolve() {
        if (stopAfter != null && !(stopAfter >= 0 && stopAfter <= LATEST_STOP)) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter("--stop-after"),
                    stopAfter.toString(),
                    "The time is out of range.",
                    "Give seconds from 0 to 2592000."));
        }
        List<String> names = algorithms.isEmpty() ? List.of("paper", "annealing") : algorithms;
        boolean hasPaper = names.stream().anyMatch(TrialOptions::isPaper);
        Set<Parameters> settings = new LinkedHashSet<>();
        for (long seed : seeds()) {
            for (String algorithm : names) {
                for (String count : threads.isEmpty() ? List.of("1") : threads) {
                    settings.add(resolve(algorithm, count, seed, isPaper(algorithm) || !hasPaper));
                }
            }
        }
        return List.copyOf(settings);
    }

    private Parameters resolve(String algorithm, String threadCount, long seed, boolean withCooling) {
        Map<String, String> texts =
                new HashMap<>(Map.of("algorithm", algorithm, "threads", threadCount, "seed", Long.toString(seed)));
        if (!(paperToEnd && isPaper(algorithm))) {
            texts.computeIfAbsent("timeLimitSeconds", name -> timeLimit);
            texts.computeIfAbsent("maxIterations", name -> maxIterations);
        }
        if (withCooling) {
            texts.computeIfAbsent("coolingFactor", name -> coolingFactor);
            texts.computeIfAbsent("cycleLength", name -> cycleLength);
        }
        return new ParameterReader(
                        1, Math.max(MOST_THREADS, Runtime.getRuntime().availableProcessors()))
                .texts(texts, name -> Place.ofParameter(OPTIONS.getOrDefault(name, "--" + name)))
                .resolved();
    }

    private static boolean isPaper(String algorithm) {
        return algorithm.strip().toLowerCase(Locale.ROOT).equals(Algorithm.PAPER.id());
    }

    private Set<Long> seeds() {
        Set<Long> all = new LinkedHashSet<>();
        for (String part : seeds.split(",", -1)) {
            Matcher range = SEEDS.matcher(part.strip());
            long first = range.matches() ? Long.parseLong(range.group(1)) : -1;
            long last = first < 0 || range.group(2) == null ? first : Long.parseLong(range.group(2));
            if (first < 0 || last < first || all.size() + last - first >= MOST_SEEDS) {
                throw new InvalidInputException(new Fault(
                        Place.ofParameter("--seeds"),
                        seeds,
                        "This is not a list of up to " + MOST_SEEDS + " seeds.",
                        "Give whole numbers and rising ranges, such as 1-3,7."));
            }
            LongStream.rangeClosed(first, last).forEach(all::add);
        }
        return all;
    }

    @Nullable
    Double stopAfter(Parameters parameters) {
        return paperToEnd && parameters.algorithm() == Algorithm.PAPER ? null : stopAfter;
    }

    String describe() {
        return "Seeds " + seeds + "."
                + (coolingFactor == null ? "" : " Cooling factor " + coolingFactor + ".")
                + (cycleLength == null ? "" : " Cycle length " + cycleLength + ".")
                + (stopAfter == null ? "" : " Asked to stop after " + stopAfter + " s.");
    }
}
