package dev.traindesign.cli.internal.commands;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.OutputFile;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.evaluation.Solutions;
import dev.traindesign.format.EvaluationJson;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        header = "Prices a plan and lists every rule it breaks.",
        description = "Prints the evaluation as JSON. Exits with 1 if the plan is not feasible.")
public final class CheckCommand implements Callable<Integer> {
    private static final int MOST_VIOLATIONS_SHOWN = 20;

    private final Terminal terminal;

    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = InputFiles.INSTANCE_HELP)
    private String file = "";

    @CommandLine.Parameters(
            index = "1",
            paramLabel = "PLAN",
            description = "A plan or a solution, as JSON. - is standard input.")
    private String planFile = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "If the plan is feasible, also write it as a solution to a .json, .csv or .xlsx file.")
    private @Nullable Path output;

    public CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        InputFiles.checkOneStream(file, planFile);
        OutputFile target = output == null ? null : new OutputFile(output, null, terminal).sparing(file);
        Instance instance = InputFiles.instance(file, terminal);
        Plan plan = InputFiles.plan(planFile, terminal);
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        boolean writesSolution = target != null && evaluation.feasible();
        // Standard output holds one document.
        if (!writesSolution || !InputFiles.STANDARD_STREAM.equals(String.valueOf(output))) {
            terminal.print(JsonOutput.write(EvaluationJson.of(evaluation)));
        }
        summarize(evaluation);
        if (target != null && writesSolution) {
            Solution solution = new Solutions(instance)
                    .of(plan, QuickBound.of(instance), PaperBound.of(instance).total());
            target.write(SolutionFiles.write(instance, solution, target.format()));
        }
        return evaluation.feasible() ? ExitCode.OK : ExitCode.INFEASIBLE;
    }

    private void summarize(Evaluation evaluation) {
        PrintStream err = terminal.err();
        if (evaluation.feasible()) {
            err.println("The plan is feasible, and costs "
                    + Figures.money(evaluation.cost().total()) + ".");
            return;
        }
        evaluation.violations().stream()
                .limit(MOST_VIOLATIONS_SHOWN)
                .forEach(violation -> err.println("violation: " + violation.message()));
        err.println("The plan is not feasible: " + Figures.count(evaluation.violationCount(), "violation") + "."
                + (output == null ? "" : " No solution is written."));
    }
}
