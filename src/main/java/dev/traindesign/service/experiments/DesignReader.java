package dev.traindesign.service.experiments;

import dev.traindesign.format.KnownNames;
import dev.traindesign.format.ParameterReader;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.StrictJson;
import dev.traindesign.generator.Recipe;
import dev.traindesign.generator.Suite;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Ids;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.service.instances.Instances;
import dev.traindesign.service.parameters.ParameterSets;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks one request for an experiment, and reports all its faults at once. */
final class DesignReader {
    static final int MOST_INSTANCES = 100;

    private static final int MOST_SEEDS = 1_000;
    private static final int MOST_CELLS = 2_000;
    private static final int MOST_JOBS = 20_000;
    private static final String SEED = ParameterCatalogue.SEED.name();
    private static final String USE_SEEDS = "Give seeds or seedCount instead.";

    /** One value of a parameter, and where the grid gives it. */
    private record Choice(String name, String text, Place place) {}

    private final Faults faults = new Faults();
    private final ExperimentRequestJson request;

    DesignReader(JsonNode body) {
        request = StrictJson.bind(body, "", ExperimentRequestJson.class, faults);
    }

    Design read(Instances instances, ParameterSets parameterSets, int maxThreads) {
        String name = name();
        List<UUID> instanceIds = instanceIds(instances);
        List<Recipe> suite = suite();
        List<Long> seeds = seeds();
        List<List<Choice>> axes = axes();
        checkSize(instanceIds.size() + suite.size(), axes, seeds.size());
        List<ParametersJson> points = points(axes, parameterSet(parameterSets), maxThreads);
        faults.throwIfAny();
        return new Design(name, instanceIds, suite, points, seeds);
    }

    private @Nullable String name() {
        String name = Ids.trim(Objects.requireNonNullElse(request.name(), ""));
        if (name.length() > Ids.LONGEST || !name.codePoints().allMatch(Ids::isPrintable)) {
            refuse("/name", name, "This cannot be a name.", "Give one line of at most " + Ids.LONGEST + " characters.");
        }
        return name.isEmpty() ? null : name;
    }

    private List<UUID> instanceIds(Instances instances) {
        List<UUID> ids = Objects.requireNonNullElse(request.instanceIds(), List.of());
        if (ids.isEmpty() && request.suite() == null) {
            refuse(
                    "/instanceIds",
                    null,
                    "There is nothing to solve.",
                    "Give the ids of stored instances, or the suite \"" + Suite.NAME + "\".");
        }
        requireAtMost("/instanceIds", "instances", ids.size(), MOST_INSTANCES);
        refuseRepeats("/instanceIds", ids);
        for (int i = 0; i < ids.size(); i++) {
            if (instances.find(ids.get(i)).isEmpty()) {
                refuse(
                        "/instanceIds/" + i,
                        ids.get(i),
                        "There is no such instance.",
                        "Store it first, with POST /instances.");
            }
        }
        return ids;
    }

    private List<Recipe> suite() {
        String name = request.suite();
        return name == null
                ? List.of()
                : gather(
                        () -> Suite.named(name, Place.ofPointer("/suite"), Recipe.DEFAULT_SIDE, Suite.DEFAULT_SEED),
                        List.of());
    }

    private List<Long> seeds() {
        List<Long> seeds = request.seeds();
        Integer count = request.seedCount();
        if (seeds == null) {
            if (count != null && count < 1) {
                refuse("/seedCount", count, "There are no seeds.", "Give at least 1.");
            }
            int last = Objects.requireNonNullElse(count, 1);
            requireAtMost("/seedCount", "seeds", last, MOST_SEEDS);
            return LongStream.rangeClosed(1, last).boxed().toList();
        }
        if (count != null) {
            refuse("/seedCount", count, "The seeds are given twice.", "Give seeds or seedCount, and not both.");
        }
        if (seeds.isEmpty()) {
            refuse("/seeds", null, "There are no seeds.", "Give at least one.");
        }
        requireAtMost("/seeds", "seeds", seeds.size(), MOST_SEEDS);
        refuseRepeats("/seeds", seeds);
        return seeds;
    }

    /** The grid's sound parameters, each with its values. */
    private List<List<Choice>> axes() {
        JsonNode common = request.parameters();
        if (common != null && common.hasNonNull(SEED)) {
            refuse("/parameters/seed", common.get(SEED), "An experiment has its own seeds.", USE_SEEDS);
        }
        List<String> known = ParametersJson.names().stream()
                .filter(name -> !name.equals(SEED))
                .toList();
        List<List<Choice>> axes = new ArrayList<>();
        Objects.requireNonNullElse(request.grid(), Map.<String, List<JsonNode>>of())
                .forEach((name, values) -> {
                    String pointer =
                            "/grid/" + Fault.printable(name).replace("~", "~0").replace("/", "~1");
                    if (!known.contains(name)) {
                        refuse(
                                pointer,
                                name,
                                "The grid cannot vary this.",
                                name.equals(SEED) ? USE_SEEDS : KnownNames.remedy(name, known));
                    } else if (common != null && common.hasNonNull(name)) {
                        refuse(pointer, name, "This is also fixed in parameters.", "Remove it from one of them.");
                    } else if (values.isEmpty()) {
                        refuse(pointer, null, "There are no values to try.", "Give at least one.");
                    } else {
                        requireAtMost(pointer, "values", values.size(), MOST_CELLS);
                        axes.add(choices(name, values, pointer));
                    }
                });
        return axes;
    }

    private List<Choice> choices(String name, List<JsonNode> values, String pointer) {
        List<Choice> choices = new ArrayList<>();
        for (JsonNode value : values) {
            String at = pointer + "/" + choices.size();
            choices.add(new Choice(name, StrictJson.bind(value, at, String.class, faults), Place.ofPointer(at)));
        }
        refuseRepeats(pointer, choices.stream().map(Choice::text).toList());
        return choices;
    }

    private void checkSize(int instanceCount, List<List<Choice>> axes, int seedCount) {
        long cells = Math.max(1, instanceCount);
        for (List<Choice> axis : axes) {
            cells *= axis.size();
            requireAtMost("/grid", "cells (instances × points of the grid)", cells, MOST_CELLS);
        }
        requireAtMost(
                request.seeds() == null ? "/seedCount" : "/seeds",
                "jobs (cells × seeds)",
                cells * seedCount,
                MOST_JOBS);
    }

    private ParametersJson parameterSet(ParameterSets parameterSets) {
        String name = request.parameterSet();
        return name == null
                ? ParametersJson.NONE
                : gather(() -> parameterSets.get(name, Place.ofPointer("/parameterSet")), ParametersJson.NONE);
    }

    private List<ParametersJson> points(List<List<Choice>> axes, ParametersJson parameterSet, int maxThreads) {
        List<List<Choice>> combinations = List.of(List.of());
        for (List<Choice> axis : axes) {
            combinations = combinations.stream()
                    .flatMap(before -> axis.stream()
                            .map(choice -> Stream.concat(before.stream(), Stream.of(choice))
                                    .toList()))
                    .toList();
        }
        List<ParametersJson> points = new ArrayList<>();
        for (List<Choice> combination : combinations) {
            // One thread unless asked otherwise, so that a cell's figures do not depend on what else was running.
            ParameterReader reader = new ParameterReader(1, maxThreads);
            combination.forEach(choice -> reader.texts(Map.of(choice.name(), choice.text()), name -> choice.place()));
            JsonNode common = request.parameters();
            points.add(gather(
                    () -> {
                        if (common != null) {
                            reader.json(common, "/parameters");
                        }
                        return ParametersJson.of(reader.under(parameterSet).resolved())
                                .with(ParameterCatalogue.SEED, null);
                    },
                    ParametersJson.NONE));
        }
        return points;
    }

    /** The step's result, or else the fallback, with the step's faults added to the rest. */
    private <T> T gather(Supplier<T> step, T fallback) {
        try {
            return step.get();
        } catch (InvalidInputException e) {
            e.faults().forEach(faults::errorUnlessKnown);
            return fallback;
        }
    }

    private void refuseRepeats(String pointer, List<?> values) {
        Set<Object> seen = new HashSet<>();
        for (int i = 0; i < values.size(); i++) {
            if (!seen.add(values.get(i))) {
                refuse(pointer + "/" + i, values.get(i), "This is in the list twice.", "Give it once.");
            }
        }
    }

    private void refuse(String pointer, @Nullable Object value, String message, String remedy) {
        faults.errorUnlessKnown(
                new Fault(Place.ofPointer(pointer), value == null ? null : value.toString(), message, remedy));
    }

    /** Ends the reading at once, before work is done for each of too many things. */
    private static void requireAtMost(String pointer, String things, long count, int most) {
        if (count > most) {
            throw new InputTooLargeException(new Fault(
                    Place.ofPointer(pointer),
                    Long.toString(count),
                    "An experiment may have at most " + most + " " + things + ".",
                    "Split it into several."));
        }
    }
}
