package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.model.Instance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The fresh JVM's side of {@link ForkedJvm}. It is no part of the public command line. */
@Command(name = TrialCommand.NAME, hidden = true)
public final class TrialCommand implements Callable<Integer> {
    public static final String NAME = "internal-trial";
    static final String INSTANCE = "instance.json";
    static final String TRIAL = "trial.json";
    static final String PLAN = "plan.json";
    static final String MEASUREMENT = "measurement.json";

    @CommandLine.Parameters(paramLabel = "FOLDER")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        // Read as solve reads it, so that the search finds the JVM as a user's would.
        Instance instance = InstanceFiles.read(Files.readAllBytes(folder.resolve(INSTANCE)), InputLimits.GENEROUS)
                .instance();
        Trial trial = StrictJson.read(Files.readAllBytes(folder.resolve(TRIAL)), InputLimits.GENEROUS, Trial.class);
        Trial.Outcome outcome = trial.run(instance, () -> false);
        Files.write(folder.resolve(PLAN), PlanFiles.write(outcome.plan()));
        Files.write(folder.resolve(MEASUREMENT), JsonOutput.compact(outcome.measurement()));
        return ExitCode.OK;
    }
}
