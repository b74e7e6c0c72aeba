package dev.traindesign.solver.internal.parameters;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALGORITHM;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.ALL;
import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.THREADS;

import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Values for some of the parameters, not yet checked. Immutable. */
public final class ParameterValues {
    public static final ParameterValues NONE = new ParameterValues(Map.of());

    private final Map<Parameter<?>, Object> values;

    private ParameterValues(Map<Parameter<?>, Object> values) {
        this.values = values;
    }

    public static ParameterValues of(Parameters parameters) {
        ParameterValues all = NONE;
        for (Parameter<?> parameter : ALL) {
            all = all.put(parameter, parameter.fromComponent(parameter.componentOf(parameters)));
        }
        return all;
    }

    /** The reverse of {@link #of}. It needs an algorithm, a seed and a thread count. */
    public Parameters toParameters() {
        return ParameterCatalogue.toParameters(this);
    }

    public <T> @Nullable T get(Parameter<T> parameter) {
        return parameter.kind().cast(values.get(parameter));
    }

    <T> T require(Parameter<T> parameter) {
        return Objects.requireNonNull(get(parameter), parameter.name());
    }

    /** Whether it is given, and is neither false nor a zero, which ask for nothing. */
    boolean isOn(Parameter<?> parameter) {
        Object value = values.get(parameter);
        return value instanceof BigDecimal number ? number.signum() != 0 : value != null && !value.equals(false);
    }

    boolean chooses(Algorithm algorithm) {
        return algorithm.id().equals(get(ALGORITHM));
    }

    /** Null leaves it out. */
    public <T> ParameterValues with(Parameter<T> parameter, @Nullable T value) {
        return put(parameter, value);
    }

    /** These values, with the base's where they are absent. */
    public ParameterValues over(ParameterValues base) {
        Map<Parameter<?>, Object> both = new HashMap<>(base.values);
        both.putAll(values);
        return new ParameterValues(both);
    }

    /** With the default algorithm if none is given, since that decides what else may be. */
    public ParameterValues withAlgorithm() {
        return over(NONE.with(ALGORITHM, ALGORITHM.defaultBeside(this)));
    }

    /** With a default wherever there is one. The threads given are the default where it may depend on the machine. */
    public ParameterValues withDefaults(int threads) {
        ParameterValues filled = this;
        for (Parameter<?> parameter : ALL) {
            if (get(parameter) == null) {
                filled = filled.put(parameter, parameter.defaultBeside(filled));
            }
        }
        return chooses(Algorithm.PAPER) ? filled.with(THREADS, 1) : filled.over(NONE.with(THREADS, threads));
    }

    private ParameterValues put(Parameter<?> parameter, @Nullable Object value) {
        Map<Parameter<?>, Object> changed = new HashMap<>(values);
        changed.compute(parameter, (key, old) -> value);
        return new ParameterValues(changed);
    }
}
