package dev.traindesign.solver.internal.parameters;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALGORITHM;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALL;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.FINAL_TEMPERATURE;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.INITIAL_TEMPERATURE;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.THREADS;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Faults;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.internal.parameters.Parameter.Range;
import dev.traindesign.solver.internal.parameters.Parameter.Refusal;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Holds values to what the catalogue says of them, alone and beside the others. */
public final class ParameterRules {
    /** Outside the service more threads than cores are allowed, so that a run made on a larger machine can be repeated. */
    public static final int MOST_LOCAL_THREADS =
            Math.max(256, Runtime.getRuntime().availableProcessors());

    private final Function<Parameter<?>, Place> places;
    private final Faults faults;

    public ParameterRules(Function<Parameter<?>, Place> places, Faults faults) {
        this.places = places;
        this.faults = faults;
    }

    /** For values that were given in Java, where a parameter has no place but its name. */
    public ParameterRules(Faults faults) {
        this(parameter -> Place.ofParameter(parameter.name()), faults);
    }

    /** The algorithm may be absent where it can still be chosen, as in a parameter set. */
    public void check(ParameterValues given, int maxThreads) {
        for (Parameter<?> parameter : ALL) {
            if (given.get(parameter) instanceof Number value) {
                checkNumber(
                        parameter,
                        new BigDecimal(value.toString()),
                        parameter.equals(THREADS)
                                ? new Range(BigDecimal.ONE, BigDecimal.valueOf(maxThreads))
                                : parameter.range());
            }
        }
        if (!faults.isFaulty(places.apply(ALGORITHM))) {
            checkAlgorithm(given);
            checkTemperatures(given);
        }
    }

    public void checkStart(ParameterValues given, boolean hasStartPlan, boolean hasPins) {
        for (Parameter<?> parameter : ALL) {
            Refusal refusal = parameter.withoutStartPlan();
            if (refusal != null && !hasStartPlan && given.isOn(parameter)) {
                refuse(parameter, given.get(parameter), refusal.message(), refusal.remedy());
            }
        }
        if (hasPins && given.chooses(Algorithm.PAPER)) {
            refuse(
                    ALGORITHM,
                    given.get(ALGORITHM),
                    "The paper's algorithm cannot keep pinned trains.",
                    "Use annealing, or pin no trains.");
        }
    }

    public void checkWhatIf(Parameters parameters) {
        ParameterValues given = ParameterValues.of(parameters);
        for (Parameter<?> parameter : ALL) {
            Refusal refusal = parameter.inWhatIf();
            if (refusal != null && given.get(parameter) != null) {
                refuse(parameter, parameter.componentOf(parameters), refusal.message(), refusal.remedy());
            }
        }
    }

    private void checkNumber(Parameter<?> parameter, BigDecimal value, @Nullable Range range) {
        String subject = "The " + parameter.words();
        if (range != null && value.compareTo(range.least()) < 0) {
            refuse(
                    parameter,
                    value,
                    subject + " is too low.",
                    "Give at least " + range.least().toPlainString() + ".");
        } else if (range != null && value.compareTo(range.most()) > 0) {
            refuse(
                    parameter,
                    value,
                    subject + " is too high.",
                    "Give at most " + range.most().toPlainString() + ".");
        } else if (value.scale() > parameter.mostPlaces()) {
            refuse(
                    parameter,
                    value,
                    subject + " has too many decimal places.",
                    "Round it to " + parameter.mostPlaces() + ".");
        }
    }

    private void checkAlgorithm(ParameterValues given) {
        for (Parameter<?> parameter : ALL) {
            Algorithm only = parameter.algorithm();
            if (only != null && given.get(ALGORITHM) != null && !given.chooses(only) && given.isOn(parameter)) {
                refuse(
                        parameter,
                        given.get(parameter),
                        "The " + parameter.words() + " applies only to the algorithm \"" + only.id() + "\".",
                        "Remove it, or choose that algorithm.");
            }
        }
    }

    private void checkTemperatures(ParameterValues given) {
        ParameterValues filled = given.withDefaults(1);
        BigDecimal first = filled.get(INITIAL_TEMPERATURE);
        BigDecimal last = filled.get(FINAL_TEMPERATURE);
        if (first != null
                && last != null
                && last.compareTo(first) > 0
                && !faults.isFaulty(places.apply(INITIAL_TEMPERATURE))) {
            Parameter<?> blamed = given.get(FINAL_TEMPERATURE) != null ? FINAL_TEMPERATURE : INITIAL_TEMPERATURE;
            refuse(
                    blamed,
                    filled.get(blamed),
                    "The final temperature, " + last + ", is above the initial one, " + first + ".",
                    "Lower the final temperature, or raise the initial one.");
        }
    }

    private void refuse(Parameter<?> parameter, @Nullable Object value, String message, String remedy) {
        faults.errorUnlessKnown(new Fault(places.apply(parameter), String.valueOf(value), message, remedy));
    }
}
