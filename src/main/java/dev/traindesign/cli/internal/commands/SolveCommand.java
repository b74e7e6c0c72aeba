package dev.traindesign.cli.internal.commands;

import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.OutputFile;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SolveResult;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.TrainDesigner;
import dev.traindesign.solver.replanning.Replan;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "solve",
        header = "Designs the trains for an instance.",
        description =
                "Prints the solution on standard output, and progress on standard error. Ctrl-C writes the best plan so far.")
public final class SolveCommand implements Callable<Integer> {
    private static final int MOST_REPAIRS_SHOWN = 20;

    private final Terminal terminal;

    @CommandLine.Parameters(paramLabel = "FILE", description = InputFiles.INSTANCE_HELP)
    private String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the solution to a .json, .csv or .xlsx file.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "json, csv or xlsx. Default: by the output's extension, or json.")
    private @Nullable String format;

    @Mixin
    private SearchOptions search = new SearchOptions();

    @Mixin
    private StartOptions start = new StartOptions();

    @Option(
            names = {"-q", "--quiet"},
            description = "Show only warnings and errors.")
    private boolean quiet;

    public SolveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Parameters parameters = search.reader(Runtime.getRuntime().availableProcessors())
                .replanning(start.hasStartPlan(), start.hasPins())
                .resolved();
        start.checkOneStream(file);
        OutputFile target = new OutputFile(output, format, terminal).sparing(file);
        Instance instance = InputFiles.instance(file, terminal);

        Replan replan = start.prepare(instance, terminal);
        Solvers.requireSuitable(instance, parameters, replan.start());
        try (StopSignal interrupt = new StopSignal()) {
            announce(instance, parameters, replan.repairs());
            ProgressDisplay display = new ProgressDisplay(terminal, interrupt);
            SolveResult result = TrainDesigner.solve(instance, parameters, replan, quiet ? interrupt : display);
            display.clear();
            target.write(instance, result.solution());
            summarize(result);
        }
        return ExitCode.OK;
    }

    private void announce(Instance instance, Parameters parameters, List<Repair> repairs) {
        repairs.stream().limit(MOST_REPAIRS_SHOWN).forEach(repair -> tell("repair: " + repair.message()));
        if (repairs.size() > MOST_REPAIRS_SHOWN) {
            tell("repair: " + (repairs.size() - MOST_REPAIRS_SHOWN) + " more are listed in the solution.");
        }
        tell("Solving " + Figures.count(instance.stations().size(), "station") + " and "
                + Figures.count(instance.blocks().size(), "block") + ": algorithm "
                + parameters.algorithm().id()
                + ", seed " + parameters.seed() + ", " + Figures.count(parameters.threads(), "thread") + ".");
    }

    private void summarize(SolveResult result) {
        Solution solution = result.solution();
        String ending = switch (result.stopReason()) {
            case TIME_LIMIT -> "Reached the time limit";
            case MAX_ITERATIONS -> "Reached the iteration limit";
            case TARGET_GAP -> "Reached the target gap";
            case STOP_REQUESTED -> "Interrupted";
            case COMPLETED -> "Finished";
        };
        tell(ending + " after " + Figures.seconds(result.elapsed()) + " and "
                + Figures.count(result.iterations(), "iteration") + ".");
        long missed = solution.blocks().stream()
                .filter(block -> block.missedReason() != null)
                .count();
        tell("Cost " + Figures.money(solution.cost().total()) + " with "
                + Figures.count(solution.trains().size(), "train")
                + " and " + Figures.count(missed, "missed block") + ". Lower bound "
                + Figures.money(solution.lowerBound())
                + Figures.gap(", gap ", solution.gapPercent())
                + Figures.gap(
                        ", or without undeliverable blocks ",
                        solution.undeliverableCost().signum() > 0 ? solution.avoidableGapPercent() : null)
                + ".");
        long unreached = solution.blocks().stream()
                .filter(block -> MissedReason.OUT_OF_TIME.equals(block.missedReason()))
                .count();
        if (unreached > 0) {
            terminal.err()
                    .println("warning: The search ended before it came to " + Figures.count(unreached, "block")
                            + ". Give it more time, or go on from this plan with --start-plan.");
        }
        Replanning replanning = solution.replanning();
        if (replanning != null) {
            tell("Kept " + Figures.count(replanning.keptTrains(), "train") + " and altered "
                    + replanning.alteredTrains() + ", for a change penalty of " + Figures.money(replanning.changeCost())
                    + ".");
        }
    }

    private void tell(String line) {
        if (!quiet) {
            terminal.err().println(line);
        }
    }
}
