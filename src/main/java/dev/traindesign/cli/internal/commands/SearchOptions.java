package dev.traindesign.cli.internal.commands;

import dev.traindesign.format.ParameterReader;
import dev.traindesign.model.Place;
import dev.traindesign.solver.internal.parameters.Parameter;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.internal.parameters.ParameterRules;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A search's parameters as options. They are taken as text, so that they are checked just as the service checks them. */
public final class SearchOptions {
    private final Map<Parameter<?>, OptionSpec> options = new LinkedHashMap<>();

    SearchOptions() {
        this(ParameterCatalogue.ALL);
    }

    public SearchOptions(List<Parameter<?>> parameters) {
        parameters.forEach(parameter -> options.put(parameter, option(parameter)));
    }

    private static OptionSpec option(Parameter<?> parameter) {
        Parameter.Flag flag = parameter.flag();
        OptionSpec.Builder option = OptionSpec.builder(flag.name()).description(flag.help());
        return parameter.isSwitch()
                ? option.type(boolean.class).build()
                : option.type(String.class).paramLabel(flag.label()).build();
    }

    /** Picocli calls this when it mixes these options into a command. */
    @Spec
    void addTo(CommandSpec mixin) {
        options.values().forEach(mixin::addOption);
    }

    /** The options that were given, as they were typed. */
    public Map<Parameter<?>, String> typed() {
        Map<Parameter<?>, String> texts = new LinkedHashMap<>();
        options.forEach((parameter, option) -> {
            Object value = option.getValue();
            if (value != null) {
                texts.put(parameter, value.toString());
            }
        });
        return texts;
    }

    ParameterReader reader(int defaultThreads) {
        return reader(typed(), defaultThreads);
    }

    /** A reader that names each fault by its flag. */
    public static ParameterReader reader(Map<Parameter<?>, String> typed, int defaultThreads) {
        ParameterReader reader = new ParameterReader(defaultThreads, ParameterRules.MOST_LOCAL_THREADS);
        typed.forEach((parameter, text) -> reader.texts(
                Map.of(parameter.name(), text),
                name -> Place.ofParameter(parameter.flag().name())));
        return reader;
    }
}
