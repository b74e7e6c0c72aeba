package dev.traindesign.cli.internal.bench;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALGORITHM;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.COOLING_FACTOR;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.CYCLE_LENGTH;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.MAX_ITERATIONS;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.SEED;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.THREADS;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TIME_LIMIT;

import dev.traindesign.cli.internal.commands.SearchOptions;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.Parameter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which searches a benchmark makes on each instance. */
final class TrialOptions {
    private static final int MOST_SEEDS = 10_000;
    private static final double LATEST_STOP = 2_592_000;
    private static final Pattern SEEDS = Pattern.compile("([0-9]{1,18})(?:-([0-9]{1,18}))?");

    @Option(names = "--algorithm", paramLabel = "A", split = ",", description = "Default: paper,annealing.")
    private List<String> algorithms = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "SEEDS", description = "Seeds and ranges, such as 1-3,7. Default: 1-5.")
    private String seeds = "1-5";

    @Mixin
    private SearchOptions limits = new SearchOptions(List.of(TIME_LIMIT, MAX_ITERATIONS));

    @Option(names = "--stop-after", paramLabel = "S", description = "Ask each run to stop after this many seconds.")
    private @Nullable Double stopAfter;

    @Option(
            names = "--paper-to-end",
            description = "Let paper finish its cooling: limits and stops bind only annealing.")
    private boolean paperToEnd;

    @Option(names = "--threads", paramLabel = "N", split = ",", description = "For annealing. Default: 1.")
    private List<String> threads = new ArrayList<>();

    @Mixin
    private SearchOptions cooling = new SearchOptions(List.of(COOLING_FACTOR, CYCLE_LENGTH));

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
        Map<Parameter<?>, String> typed = new LinkedHashMap<>();
        typed.put(ALGORITHM, algorithm);
        typed.put(SEED, Long.toString(seed));
        typed.put(THREADS, threadCount);
        if (!(paperToEnd && isPaper(algorithm))) {
            typed.putAll(limits.typed());
        }
        if (withCooling) {
            typed.putAll(cooling.typed());
        }
        return SearchOptions.reader(typed, 1).resolved();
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
                + cooling.typed().entrySet().stream()
                        .map(given -> " " + capitalized(given.getKey().words()) + " " + given.getValue() + ".")
                        .collect(Collectors.joining())
                + (stopAfter == null ? "" : " Asked to stop after " + stopAfter + " s.");
    }

    private static String capitalized(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }
}
