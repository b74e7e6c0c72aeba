package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Instance;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs each trial in a JVM of its own, so that none gains from code that an earlier one had compiled. */
final class ForkedJvm {
    private static final String MAIN_CLASS = "dev.traindesign.Main";
    private static final String LOG = "log.txt";

    private final List<String> options;

    ForkedJvm(List<String> options) {
        this.options = List.copyOf(options);
    }

    String describe() {
        return "a fresh JVM for each run" + (options.isEmpty() ? "" : ", with `" + String.join(" ", options) + "`");
    }

    /** Null if it was interrupted. */
    Trial.@Nullable Outcome run(Instance instance, Trial trial, BooleanSupplier interrupted) {
        try {
            Path folder = Files.createTempDirectory("train-design-bench");
            try {
                Files.write(folder.resolve(TrialCommand.INSTANCE), InstanceFiles.write(instance, FileFormat.JSON));
                Files.write(folder.resolve(TrialCommand.TRIAL), JsonOutput.compact(trial));
                return succeeds(folder, interrupted) ? outcome(folder) : null;
            } finally {
                delete(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("A run's JVM cannot be started", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return null;
        }
    }

    private boolean succeeds(Path folder, BooleanSupplier interrupted) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command(folder))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(LOG).toFile())
                .start();
        try {
            while (!process.waitFor(200, TimeUnit.MILLISECONDS)) {
                if (interrupted.getAsBoolean()) {
                    return false;
                }
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        if (process.exitValue() != ExitCode.OK && !interrupted.getAsBoolean()) {
            String log = new String(Files.readAllBytes(folder.resolve(LOG)), Charset.defaultCharset());
            throw new BenchFailure(
                    "A run's JVM ended with code " + process.exitValue() + ", and said:\n" + log.strip());
        }
        return process.exitValue() == ExitCode.OK;
    }

    private List<String> command(Path folder) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        String classPath = System.getProperty("java.class.path");
        // The packaged jar nests its libraries, and only its own launcher finds them.
        boolean packaged = classPath.endsWith(".jar") && !classPath.contains(File.pathSeparator);
        command.addAll(packaged ? List.of("-jar", classPath) : List.of("-cp", classPath, MAIN_CLASS));
        command.addAll(List.of(TrialCommand.NAME, folder.toString()));
        return command;
    }

    private static Trial.Outcome outcome(Path folder) throws IOException {
        byte[] measurement = Files.readAllBytes(folder.resolve(TrialCommand.MEASUREMENT));
        return new Trial.Outcome(
                PlanFiles.readStored(Files.readAllBytes(folder.resolve(TrialCommand.PLAN))),
                StrictJson.read(measurement, InputLimits.GENEROUS, Measurement.class));
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(folder);
    }
}
