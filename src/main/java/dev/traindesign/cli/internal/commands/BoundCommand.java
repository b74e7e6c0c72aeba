package dev.traindesign.cli.internal.commands;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TIME_LIMIT;

import dev.traindesign.bound.LowerBound;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.Tightening;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.format.BoundJson;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.model.Instance;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "bound",
        header = "Proves a lower bound on the cost of every plan.",
        description = "Prints the bound as JSON, and progress on standard error. Ctrl-C prints the best so far.")
public final class BoundCommand implements Callable<Integer> {
    private static final Duration PROGRESS_INTERVAL = Duration.ofSeconds(2);

    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "FILE", description = InputFiles.INSTANCE_HELP)
    private String file = "";

    @Option(names = "--time-limit", paramLabel = "S", description = "The most seconds to tighten. Default: 30.")
    private String timeLimit = "30";

    @Option(
            names = {"-q", "--quiet"},
            description = "Show only warnings and errors.")
    private boolean quiet;

    private Duration nextProgress = Duration.ZERO;

    public BoundCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Duration limit = limit();
        Instance instance = InputFiles.instance(file, terminal);
        try (StopSignal interrupt = new StopSignal()) {
            long began = System.nanoTime();
            Supplier<Duration> elapsed = () -> Duration.ofNanos(System.nanoTime() - began);
            AtomicReference<LowerBound> best = new AtomicReference<>();
            State state = Tightening.run(
                    instance,
                    Tightening.heapBytes(instance),
                    () -> interrupt.stopRequested() || elapsed.get().compareTo(limit) >= 0,
                    bound -> {
                        best.set(bound);
                        show(bound, elapsed.get());
                    });
            if (state == State.STOP_REQUESTED && !interrupt.stopRequested()) {
                state = State.TIME_LIMIT;
            }
            if (state == State.TOO_LARGE) {
                terminal.err()
                        .println("warning: The instance is too large to tighten in "
                                + (Tightening.heapBytes(instance) >> 20) + " MB, so the bound is a weak one.");
            }
            terminal.print(JsonOutput.write(BoundJson.of(Objects.requireNonNull(best.get()), state, elapsed.get())));
        }
        return ExitCode.OK;
    }

    /** Checked as a search's time limit is. */
    private Duration limit() {
        Double seconds = SearchOptions.reader(Map.of(TIME_LIMIT, timeLimit), 1)
                .resolved()
                .timeLimitSeconds();
        return Duration.ofNanos((long) (Objects.requireNonNull(seconds) * 1e9));
    }

    private void show(LowerBound bound, Duration elapsed) {
        if (!quiet && elapsed.compareTo(nextProgress) >= 0) {
            nextProgress = elapsed.plus(PROGRESS_INTERVAL);
            terminal.err().println(Figures.seconds(elapsed) + "  at least " + Figures.money(bound.value()));
        }
    }
}
