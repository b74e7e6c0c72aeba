package dev.traindesign.cli;

import dev.traindesign.cli.internal.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import picocli.CommandLine.Model.CommandSpec;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A command that was run in this process, and what it printed. */
public record CliRun(int exitCode, String out, String err) {
    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
            .build();

    /** An argument may be a path or a number. */
    public static CliRun of(Object... args) {
        return withInput("", args);
    }

    public static CliRun withInput(String input, Object... args) {
        return run(input, false, args);
    }

    public static CliRun onTerminal(Object... args) {
        return run("", true, args);
    }

    /** Every command and flag, as picocli has them. */
    public static CommandSpec model() {
        return Cli.commandLine(new Terminal(System.in, System.out, System.err, false))
                .getCommandSpec();
    }

    public JsonNode json() {
        return JSON.readTree(out);
    }

    private static CliRun run(String input, boolean interactive, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                out,
                new PrintStream(err, true, StandardCharsets.UTF_8),
                interactive);
        int exitCode =
                Cli.run(terminal, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new CliRun(exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}
