package dev.traindesign.format;

import dev.traindesign.format.internal.json.JsonSyntax;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.internal.parameters.ParameterRules;
import dev.traindesign.solver.internal.parameters.ParameterValues;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Gathers one request's parameters from its sources, and reports all their faults together at the end. Where two
 * sources give a parameter, the one read first holds.
 */
public final class ParameterReader {
    private final int defaultThreads;
    private final int maxThreads;
    private final Faults faults = new Faults();
    private final Map<String, Place> places = new HashMap<>();
    private ParameterValues given = ParameterValues.NONE;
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
        for (Parameter<?> parameter : ParameterCatalogue.ALL) {
            String text = texts.getOrDefault(parameter.name(), "").strip();
            if (parameter.isSwitch() && (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false"))) {
                node.put(parameter.name(), Boolean.parseBoolean(text));
            }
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
        check(given);
        faults.throwIfAny();
        return ParametersJson.of(given);
    }

    /**
     * The parameters for a search.
     *
     * @throws InvalidInputException with every fault
     */
    public Parameters resolved() {
        check(given.withAlgorithm()).checkStart(given, hasStartPlan, hasPins);
        faults.throwIfAny();
        return given.withDefaults(Math.min(defaultThreads, maxThreads)).toParameters();
    }

    /** Where it was given. */
    public Place placeOf(Parameter<?> parameter) {
        return places.getOrDefault(parameter.name(), Place.ofParameter(parameter.name()));
    }

    private ParameterRules check(ParameterValues values) {
        for (Parameter<?> parameter : ParameterCatalogue.ALL) {
            List<String> choices =
                    parameter.choices().stream().map(String::valueOf).toList();
            if (values.get(parameter) instanceof String text && !choices.isEmpty() && !choices.contains(text)) {
                faults.errorUnlessKnown(new Fault(
                        placeOf(parameter),
                        text,
                        "There is no such " + parameter.words() + ".",
                        KnownNames.remedy(text, choices)));
            }
        }
        ParameterRules rules = new ParameterRules(this::placeOf, faults);
        rules.check(values, maxThreads);
        return rules;
    }

    private ParameterReader add(ParametersJson read, JsonNode source, Function<String, Place> placeOf) {
        given = given.over(read.values());
        ParametersJson.names().stream()
                .filter(source::hasNonNull)
                .forEach(name -> places.putIfAbsent(name, placeOf.apply(name)));
        return this;
    }
}
