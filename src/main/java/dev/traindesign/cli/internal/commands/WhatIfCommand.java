package dev.traindesign.cli.internal.commands;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.OutputFolder;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.format.ComparisonJson;
import dev.traindesign.format.ComparisonJson.DifferenceRangeJson;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.JsonOutput;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.whatif.WhatIfParameters;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.internal.parameters.ParameterCatalogue;
import dev.traindesign.solver.internal.run.LocalBound;
import dev.traindesign.solver.internal.run.SolveRun;
import dev.traindesign.solver.replanning.Replan;
import dev.traindesign.solver.whatif.WhatIf;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "what-if",
        header = "Finds what a change to a solved instance costs.",
        description =
                "Searches on from the plan with and without the change, side by side, and prints the difference as JSON. Each side has half the cores, and by default a change penalty that keeps most trains.")
public final class WhatIfCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Parameters(index = "0", paramLabel = "FILE", description = InputFiles.INSTANCE_HELP)
    private String file = "";

    @CommandLine.Parameters(index = "1", paramLabel = "PLAN", description = "Its plan or solution, as JSON.")
    private String planFile = "";

    @CommandLine.Parameters(
            index = "2",
            paramLabel = "CHANGES",
            description = "JSON shaped like an instance, with only what differs.")
    private String changesFile = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Also write the changed instance and both solutions there.")
    private @Nullable Path output;

    @Mixin
    private SearchOptions search = new SearchOptions();

    /** The figures have the names that the service gives them. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    record Answer(
            ParametersJson parameters,
            BigDecimal oldCost,
            @Nullable BigDecimal oldCostIfChanged,
            BigDecimal baseCost,
            BigDecimal changedCost,
            BigDecimal costDifference,
            DifferenceRangeJson differenceRange,
            ComparisonJson comparison) {}

    /** A side's search, ended. */
    private record Side(SolveRun run, Plan plan) {}

    public WhatIfCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        InputFiles.checkOneStream(file, planFile, changesFile);
        OutputFolder folder = output == null ? null : new OutputFolder(output, Place.ofParameter("--output"), terminal);
        Instance instance = InputFiles.instance(file, terminal);
        Plan old = oldPlan(instance);
        Cost oldCost = new Evaluator(instance).evaluate(old).cost();
        WhatIf whatIf = new WhatIf(instance, InputFiles.changed(instance, changesFile, terminal));
        Parameters parameters = WhatIfParameters.resolve(
                search.reader(
                        WhatIfParameters.defaultThreads(Runtime.getRuntime().availableProcessors())),
                oldCost,
                old.trains().size(),
                Place.ofParameter(ParameterCatalogue.TARGET_GAP.flag().name()));
        Replan unchanged = start(whatIf.base(), old, parameters);
        Replan repaired = start(whatIf.changed(), old, parameters);
        terminal.err()
                .println("Searching with and without the change: seed " + parameters.seed() + ", "
                        + Figures.count(parameters.threads(), "thread") + " each.");

        try (StopSignal signal = new StopSignal()) {
            CompletableFuture<Side> searching = CompletableFuture.supplyAsync(
                    () -> solve(whatIf.base(), unchanged, parameters, signal),
                    task -> new Thread(task, "unchanged").start());
            Side with = solve(whatIf.changed(), repaired, parameters, signal);
            Side without = searching.join();
            WhatIf.Plans plans = whatIf.exchange(new WhatIf.Plans(without.plan(), with.plan()));
            Solution base = without.run().evaluate(plans.base());
            Solution changed = with.run().evaluate(plans.changed());
            ComparisonJson comparison = ComparisonJson.of(whatIf.base(), base, whatIf.changed(), changed);
            Answer answer = new Answer(
                    ParametersJson.of(parameters),
                    oldCost.total(),
                    whatIf.costIfItHolds(old).orElse(null),
                    base.cost().total(),
                    changed.cost().total(),
                    comparison.cost().difference().total(),
                    Objects.requireNonNull(comparison.differenceRange()),
                    comparison);
            terminal.print(JsonOutput.write(answer));
            if (folder != null) {
                folder.file("changed-instance.json").write(InstanceFiles.write(whatIf.changed(), FileFormat.JSON));
                folder.file("base-solution.json").write(whatIf.base(), base);
                folder.file("changed-solution.json").write(whatIf.changed(), changed);
            }
            summarize(answer);
        }
        return ExitCode.OK;
    }

    private Plan oldPlan(Instance instance) {
        Replan replan = Replan.prepare(instance, InputFiles.plan(planFile, terminal), List.of());
        if (!replan.repairs().isEmpty()) {
            terminal.err()
                    .println("warning: " + planFile + ": The plan does not fit the unchanged instance, and needed "
                            + Figures.count(replan.repairs().size(), "repair") + ". The first: "
                            + replan.repairs().get(0).message());
        }
        return Objects.requireNonNull(replan.start().plan());
    }

    private static Replan start(Instance instance, Plan old, Parameters parameters) {
        Replan replan = Replan.prepare(instance, old, List.of());
        Solvers.requireSuitable(instance, parameters, replan.start());
        return replan;
    }

    private static Side solve(Instance instance, Replan replan, Parameters parameters, StopSignal signal) {
        try (LocalBound bound = new LocalBound(instance, parameters, 2)) {
            SolveRun run = new SolveRun(instance, parameters, replan, bound);
            Plan plan = run.search(signal).found().plan();
            // Also after a search that ended early: the range of the difference rests on both bounds.
            bound.await(signal::stopRequested);
            return new Side(run, plan);
        }
    }

    private void summarize(Answer answer) {
        BigDecimal difference = answer.costDifference();
        terminal.err()
                .println("The change " + (difference.signum() < 0 ? "saves " : "costs ")
                        + Figures.money(difference.abs())
                        + ": " + Figures.money(answer.changedCost()) + " with it, and "
                        + Figures.money(answer.baseCost())
                        + " without. The plans differ in "
                        + Figures.count(answer.comparison().alteredTrains(), "train") + ".");
        terminal.err()
                .println("Between the best possible plans, the difference is proven to lie from "
                        + Figures.money(answer.differenceRange().least()) + " to "
                        + Figures.money(answer.differenceRange().most()) + ".");
        BigDecimal kept = answer.oldCostIfChanged();
        terminal.err()
                .println(
                        kept == null
                                ? "The old plan cannot run under the change."
                                : "The old plan can still run, at " + Figures.money(kept) + " in place of "
                                        + Figures.money(answer.oldCost()) + ".");
    }
}
