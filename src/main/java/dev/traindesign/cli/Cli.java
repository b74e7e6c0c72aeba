package dev.traindesign.cli;

import dev.traindesign.cli.internal.bench.BenchCommand;
import dev.traindesign.cli.internal.bench.TrialCommand;
import dev.traindesign.cli.internal.commands.BoundCommand;
import dev.traindesign.cli.internal.commands.CheckCommand;
import dev.traindesign.cli.internal.commands.GenerateCommand;
import dev.traindesign.cli.internal.commands.ImportCommand;
import dev.traindesign.cli.internal.commands.ServeCommand;
import dev.traindesign.cli.internal.commands.SolveCommand;
import dev.traindesign.cli.internal.commands.WhatIfCommand;
import dev.traindesign.cli.internal.io.BadFileException;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.imports.ImportException;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the command line: its commands, and how their failures are told. */
@Command(
        name = "train-design",
        description = {
            "Designs a freight railroad's trains at least cost.",
            "With no command, or with serve, it runs the REST service and its web page."
        },
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        sortOptions = false,
        abbreviateSynopsis = true,
        usageHelpWidth = 100,
        subcommands = {CommandLine.HelpCommand.class, ServeCommand.class},
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done.",
            "1:The plan that was checked is not feasible.",
            "2:The command line or a file is wrong.",
            "3:The command failed.",
            "130:Interrupted by Ctrl-C."
        })
public final class Cli {
    /** A setting of the service, in the forms that Spring Boot takes. */
    private static final Pattern SETTING = Pattern.compile("--[^=]+=.*|--debug|--trace", Pattern.DOTALL);

    private Cli() {}

    private static List<Object> commands(Terminal terminal) {
        return List.of(
                new ImportCommand(terminal),
                new SolveCommand(terminal),
                new CheckCommand(terminal),
                new WhatIfCommand(terminal),
                new BoundCommand(terminal),
                new GenerateCommand(terminal),
                new BenchCommand(terminal),
                new TrialCommand());
    }

    /** Whether the arguments ask for the service: they are all settings, perhaps after the word "serve". */
    public static boolean isService(String... args) {
        return Arrays.stream(serviceArguments(args)).allMatch(SETTING.asMatchPredicate());
    }

    public static String[] serviceArguments(String... args) {
        return args.length > 0 && args[0].equals(ServeCommand.NAME) ? Arrays.copyOfRange(args, 1, args.length) : args;
    }

    /** Runs a command on this process's own streams, and returns its exit code. */
    public static int run(String... args) {
        // Whatever a library logs or prints must stay out of the result.
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
        System.setOut(System.err);
        return run(Terminal.ofProcess(), args);
    }

    static CommandLine commandLine(Terminal terminal) {
        CommandLine root = new CommandLine(new Cli());
        commands(terminal).forEach(root::addSubcommand);
        String version = "train-design "
                + Objects.requireNonNullElse(Cli.class.getPackage().getImplementationVersion(), "(unpackaged)");
        Stream.concat(Stream.of(root), root.getSubcommands().values().stream())
                .forEach(command -> command.getCommandSpec().version(version));
        return root;
    }

    static int run(Terminal terminal, String... args) {
        try {
            return commandLine(terminal)
                    .setExpandAtFiles(false)
                    .setOut(new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true))
                    .setErr(new PrintWriter(new OutputStreamWriter(terminal.err(), StandardCharsets.UTF_8), true))
                    .setParameterExceptionHandler((e, arguments) -> misuse(e, terminal))
                    .setExecutionExceptionHandler((e, command, parsed) -> failure(e, terminal))
                    .execute(args);
        } catch (Error e) {
            // Left to the JVM it would exit with 1, which here means "not feasible".
            return failure(e, terminal);
        }
    }

    private static int misuse(ParameterException e, Terminal terminal) {
        CommandLine command = e.getCommandLine();
        terminal.err().println("error: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, command.getErr());
        if (command.getParent() == null && e instanceof UnmatchedArgumentException) {
            terminal.err().println("Begin with a command, or give only settings of the service, as --name=value.");
        }
        terminal.err().println("For help: " + command.getCommandSpec().qualifiedName() + " --help");
        return ExitCode.BAD_INPUT;
    }

    private static int failure(Throwable e, Terminal terminal) {
        if (e instanceof BadFileException bad) {
            return list(bad.file() + ": ", bad.faults(), terminal);
        }
        if (e instanceof ImportException refusal) {
            list("", refusal, terminal);
            terminal.err()
                    .println(
                            "This is how the files were understood. To correct it, save it, edit it and give it as --mapping FILE:");
            terminal.err().writeBytes(JsonOutput.indented(refusal.mapping()));
            return ExitCode.BAD_INPUT;
        }
        if (e instanceof InvalidInputException invalid) {
            return list("", invalid, terminal);
        }
        if (Stream.iterate(e, Objects::nonNull, Throwable::getCause).anyMatch(OutOfMemoryError.class::isInstance)) {
            terminal.err().println("error: There is not enough memory. Give Java more, as in: java -Xmx8g -jar ...");
        } else if (e instanceof UncheckedIOException io && io.getCause() != null) {
            terminal.err().println("error: " + io.getMessage() + ": " + InputFiles.cause(io.getCause()) + ".");
        } else {
            terminal.err().println("error: The program has a fault. Please report it, with what follows.");
            e.printStackTrace(terminal.err());
        }
        return ExitCode.FAILED;
    }

    private static int list(String file, InvalidInputException e, Terminal terminal) {
        for (Fault fault : e.faults()) {
            boolean wholeFile = fault.place().equals(Place.WHOLE_INPUT) && fault.value() == null;
            terminal.err()
                    .println(
                            "error: " + file + (wholeFile ? fault.message() + " " + fault.remedy() : fault.describe()));
        }
        if (e.faultCount() > e.faults().size()) {
            terminal.err()
                    .println("error: " + file + (e.faultCount() - e.faults().size()) + " more faults are not listed.");
        }
        return ExitCode.BAD_INPUT;
    }
}
