package dev.traindesign.solver.internal.parameters;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One row of the {@link ParameterCatalogue}, which alone sets its facts.
 *
 * @param <T> its kind, as JSON has it: String, BigDecimal, Long, Integer or Boolean
 */
public final class Parameter<T> {
    /** On the command line. The label stands for the value in the help, and is empty for a switch. */
    public record Flag(String name, String label, String help) {}

    record Range(BigDecimal least, BigDecimal most) {}

    /** Why it cannot be used somewhere. */
    record Refusal(String message, String remedy) {}

    private final String name;
    private final String words;
    private final Class<T> kind;
    private final Function<Parameters, ?> component;
    private @Nullable Flag flag;
    private @Nullable String description;
    private @Nullable T example;
    private List<T> choices = List.of();
    private @Nullable Range range;
    private int mostPlaces = Integer.MAX_VALUE;
    private Function<ParameterValues, @Nullable T> defaultValue = given -> null;
    private @Nullable Algorithm algorithm;
    private @Nullable Refusal withoutStartPlan;
    private @Nullable Refusal inWhatIf;

    /** @param words what a message calls it, after "the" */
    Parameter(String name, String words, Class<T> kind, Function<Parameters, ?> component) {
        this.name = name;
        this.words = words;
        this.kind = kind;
        this.component = component;
    }

    Parameter<T> flag(String flagName, String label, String help) {
        flag = new Flag(flagName, label, help);
        return this;
    }

    Parameter<T> describedAs(String text) {
        description = text;
        return this;
    }

    Parameter<T> forExample(T value) {
        example = value;
        return this;
    }

    Parameter<T> oneOf(List<T> values) {
        choices = values;
        return this;
    }

    Parameter<T> within(String least, String most) {
        range = new Range(new BigDecimal(least), new BigDecimal(most));
        return this;
    }

    Parameter<T> toPlaces(int places) {
        mostPlaces = places;
        return this;
    }

    /** The default may depend on what else is given. Null leaves the choice to the algorithm. */
    Parameter<T> byDefault(Function<ParameterValues, @Nullable T> value) {
        defaultValue = value;
        return this;
    }

    Parameter<T> byDefaultFor(Algorithm chosen, T value) {
        return byDefault(given -> given.chooses(chosen) ? value : null);
    }

    Parameter<T> onlyFor(Algorithm only) {
        algorithm = only;
        return this;
    }

    Parameter<T> refusedWithoutStartPlan(String message, String remedy) {
        withoutStartPlan = new Refusal(message, remedy);
        return this;
    }

    Parameter<T> refusedInWhatIf(String message, String remedy) {
        inWhatIf = new Refusal(message, remedy);
        return this;
    }

    /** In JSON, a query and an experiment's grid. */
    public String name() {
        return name;
    }

    public Class<T> kind() {
        return kind;
    }

    /** Whether it is true or false. */
    public boolean isSwitch() {
        return kind == Boolean.class;
    }

    public Flag flag() {
        return Objects.requireNonNull(flag, name);
    }

    /** For the contract. */
    public String description() {
        return Objects.requireNonNull(description, name);
    }

    public @Nullable T example() {
        return example;
    }

    /** Empty unless it is one of a few. */
    public List<T> choices() {
        return choices;
    }

    /** The only algorithm that takes it, or null if all do. */
    public @Nullable Algorithm algorithm() {
        return algorithm;
    }

    public boolean needsStartPlan() {
        return withoutStartPlan != null;
    }

    public String words() {
        return words;
    }

    @Nullable
    Range range() {
        return range;
    }

    int mostPlaces() {
        return mostPlaces;
    }

    @Nullable
    T defaultBeside(ParameterValues given) {
        return defaultValue.apply(given);
    }

    @Nullable
    Refusal withoutStartPlan() {
        return withoutStartPlan;
    }

    @Nullable
    Refusal inWhatIf() {
        return inWhatIf;
    }

    @Nullable
    Object componentOf(Parameters parameters) {
        return component.apply(parameters);
    }

    /** A component of {@link Parameters} as JSON has it, where a switch that is off is left out. */
    public @Nullable T fromComponent(@Nullable Object value) {
        if (value instanceof Algorithm chosen) {
            return kind.cast(chosen.id());
        }
        if (value instanceof Double number) {
            if (!Double.isFinite(number)) {
                throw new InvalidInputException(new Fault(
                        Place.ofParameter(name), number.toString(), "This is not a number.", "Give a number."));
            }
            return fromComponent(BigDecimal.valueOf(number));
        }
        if (value instanceof BigDecimal number) {
            return kind.cast(Decimals.plain(number));
        }
        return Boolean.FALSE.equals(value) ? null : kind.cast(value);
    }

    @Override
    public String toString() {
        return name;
    }
}
