package dev.traindesign.cli.internal.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The service's entry in the help. A well-formed "serve" never gets here: it starts the service. */
@Command(
        name = ServeCommand.NAME,
        header = "Runs the REST service and its web page. This is the default.",
        customSynopsis = "train-design [serve] [--name=value ...]",
        description = "Takes the service's settings, such as --server.port=9090.")
public final class ServeCommand implements Runnable {
    public static final String NAME = "serve";

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Unmatched
    private List<String> arguments = new ArrayList<>();

    @Override
    public void run() {
        throw new ParameterException(
                spec.commandLine(),
                "'" + String.join(" ", arguments) + "' is not a list of settings. Give each as --name=value.");
    }
}
