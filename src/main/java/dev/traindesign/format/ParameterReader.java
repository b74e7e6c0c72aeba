package dev.traindesign.format;

import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gathers one request's parameters from its sources, and reports all their faults together at the end. Where two
 * sources give a parameter, the one read first holds.
 */
public final class ParameterReader {
    private static final BigDecimal DEFAULT_SECONDS = BigDecimal.valueOf(30);
    private static final BigDecimal PAPER_COOLING_FACTOR = new BigDecimal("0.9");
    private static final int PAPER_CYCLE_LENGTH = 1000;

    private final int defaultThreads;
    private final int maxThreads;
    private final Faults faults = new Faults();
    private final Map<String, Place> places = new HashMap<>();
    private ParametersJson given = ParametersJson.NONE;
    private boolean hasStartPlan;
    private boolean hasPins;

    public ParameterReader(int defaultThreads, int maxThreads) {
        this.defaultThreads = defaultThreads;
        this.maxThreads = maxThreads;
    }

    /** Reads an object at a pointer such as "/parameters". */
    public ParameterReader json(JsonNode node, String pointer) {
        return add(
                StrictJson.bind(node, pointer, ParametersJson.class, faults),
                node,
                name -> Place.ofPointer(pointer + "/" + name));
    }

    /** Takes parameters that were already bound, from an object at the pointer. */
    public ParameterReader given(ParametersJson parameters, String pointer) {
        return add(
                parameters, JsonSyntax.MAPPER.valueToTree(parameters), name -> Place.ofPointer(pointer + "/" + name));
    }

    /** Reads a query. The other names are the route's own, and are left to it. */
    public ParameterReader query(Map<String, List<String>> query, Collection<String> otherNames) {
        List<String> known = Stream.concat(
                        ParametersJson.names().stream(), otherNames.stream().sorted())
                .toList();
        Map<String, String> texts = new LinkedHashMap<>();
        query.forEach((name, values) -> {
            Place place = Place.ofParameter(Fault.printable(name));
            String value = String.join(", ", values);
            if (!known.contains(name)) {
                faults.error(new Fault(place, value, "There is no such parameter.", KnownNames.remedy(name, known)));
            } else if (values.size() > 1) {
                faults.error(new Fault(place, value, "The parameter is given more than once.", "Give it once."));
            } else if (!otherNames.contains(name)) {
                texts.put(name, value);
            }
        });
        return texts(texts, Place::ofParameter);
    }

    /** Reads values as they were typed, by their names in JSON. */
    public ParameterReader texts(Map<String, String> texts, Function<String, Place> placeOf) {
        ObjectNode node = JsonSyntax.MAPPER.createObjectNode();
        texts.forEach(node::put);
        String timesOnly = texts.getOrDefault("timesOnly", "").strip();
        if (timesOnly.equalsIgnoreCase("true") || timesOnly.equalsIgnoreCase("false")) {
            node.put("timesOnly", Boolean.parseBoolean(timesOnly));
        }
        Faults unplaced = new Faults();
        ParametersJson read = StrictJson.bind(node, "", ParametersJson.class, unplaced);
        try {
            unplaced.throwIfAny();
        } catch (InvalidInputException e) {
            for (Fault fault : e.faults()) {
                String name = Objects.requireNonNull(fault.place().pointer()).substring(1);
                faults.error(new Fault(placeOf.apply(name), fault.value(), fault.message(), fault.remedy()));
            }
        }
        return add(read, node, placeOf);
    }

    /** Fills in from a parameter set what no source has given. Call it after the sources. */
    public ParameterReader under(ParametersJson parameterSet) {
        return add(
                parameterSet,
                JsonSyntax.MAPPER.valueToTree(parameterSet),
                name -> Place.ofParameter(name + " (from the parameter set)"));
    }

    public ParameterReader replanning(boolean startPlanGiven, boolean pinsGiven) {
        hasStartPlan = startPlanGiven;
        hasPins = pinsGiven;
        return this;
    }

    /**
     * The parameters as given, with no defaults.
     *
     * @throws InvalidInputException with every fault
     */
    public ParametersJson checked() {
        check(given.algorithm());
        faults.throwIfAny();
        return given;
    }

    /**
     * The parameters for a search.
     *
     * @throws InvalidInputException with every fault
     */
    public Parameters resolved() {
        String algorithm = Objects.requireNonNullElse(given.algorithm(), Algorithm.ANNEALING.id());
        check(algorithm).checkReplanning(hasStartPlan, hasPins);
        faults.throwIfAny();
        // Short enough to type again, and exact in a JavaScript client.
        long seed = ThreadLocalRandom.current().nextInt(1_000_000_000);
        if (algorithm.equals(Algorithm.PAPER.id())) {
            ParametersJson oneThread =
                    new ParametersJson(null, null, null, null, 1, null, null, null, null, null, null);
            ParametersJson defaults = new ParametersJson(
                    algorithm,
                    null,
                    null,
                    seed,
                    null,
                    ParameterRules.PAPER_INITIAL_TEMPERATURE,
                    ParameterRules.PAPER_FINAL_TEMPERATURE,
                    null,
                    null,
                    PAPER_COOLING_FACTOR,
                    PAPER_CYCLE_LENGTH);
            return oneThread.over(given).over(defaults).toParameters();
        }
        // With an iteration limit the plan must not depend on the machine, as a default thread count would.
        boolean counted = given.maxIterations() != null;
        ParametersJson defaults = new ParametersJson(
                algorithm,
                counted ? null : DEFAULT_SECONDS,
                null,
                seed,
                counted ? 1 : Math.min(defaultThreads, maxThreads),
                null,
                null,
                null,
                null,
                null,
                null);
        return given.over(defaults).toParameters();
    }

    private ParameterRules check(@Nullable String algorithm) {
        ParameterRules rules =
                new ParameterRules(given, name -> places.getOrDefault(name, Place.ofParameter(name)), faults);
        rules.checkValues(maxThreads);
        rules.checkTogether(algorithm);
        return rules;
    }

    private ParameterReader add(ParametersJson read, JsonNode source, Function<String, Place> placeOf) {
        given = given.over(read);
        ParametersJson.names().stream()
                .filter(source::hasNonNull)
                .forEach(name -> places.putIfAbsent(name, placeOf.apply(name)));
        return this;
    }
}
