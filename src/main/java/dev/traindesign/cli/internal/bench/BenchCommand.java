package dev.traindesign.cli.internal.bench;

import dev.traindesign.bound.QuickBound;
import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.OutputFolder;
import dev.traindesign.cli.internal.io.StopSignal;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.evaluation.Solutions;
import dev.traindesign.evaluation.UndeliverableBlocks;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParametersJson;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "bench",
        header = "Runs the algorithms side by side.",
        description = "Makes one run at a time, each in a fresh JVM, verifies every plan, and prints a Markdown table."
                + " Ctrl-C reports the runs that have ended.")
public final class BenchCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private InstanceOptions instances = new InstanceOptions();

    @Mixin
    private TrialOptions searches = new TrialOptions();

    @Option(names = "--heap", paramLabel = "SIZE", description = "The most heap for each run, such as 1g.")
    private @Nullable String heap;

    @Option(
            names = "--jvm-option",
            paramLabel = "OPTION",
            description = "For each run's JVM, as in --jvm-option=-XX:+UseParallelGC. May be repeated.")
    private List<String> jvmOptions = new ArrayList<>();

    @Option(names = "--same-jvm", description = "Run everything in this JVM: quicker, but later runs are warm.")
    private boolean sameJvm;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FOLDER",
            description = "Also write each instance as CSV, each plan, table.md, runs.csv, traces.csv and plot.svg.")
    private @Nullable Path output;

    @Option(
            names = "--reference",
            paramLabel = "RESULT",
            description = "A result to draw in plot.svg, as INSTANCE:LABEL=COST or INSTANCE:LABEL=COST@SECONDS."
                    + " May be repeated.")
    private List<String> references = new ArrayList<>();

    public BenchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Parameters> settings = searches.resolve();
        ForkedJvm coldJvm = coldJvm();
        List<BenchCase> cases = instances.read(terminal);
        List<BenchReference> marks = references.stream()
                .map(text -> BenchReference.parse(text, cases))
                .toList();
        if (output == null && !marks.isEmpty()) {
            throw refusal(
                    "--reference", "References are drawn in the plot, which goes into a folder.", "Give --output.");
        }
        OutputFolder folder = output == null ? null : new OutputFolder(output, Place.ofParameter("--output"), terminal);
        if (folder != null) {
            for (BenchCase each : cases) {
                // An input of the same name must not be replaced by its copy.
                instances.files().forEach(folder.file(each.instanceFile())::sparing);
            }
        }
        List<BenchRun> runs = new ArrayList<>();
        try (StopSignal interrupt = new StopSignal()) {
            try {
                for (BenchCase each : cases) {
                    runAll(each, settings, coldJvm, folder, interrupt, runs);
                }
                return ExitCode.OK;
            } catch (BenchFailure e) {
                terminal.err().println("error: " + e.getMessage());
                return ExitCode.FAILED;
            } finally {
                // Hours of finished runs outlive an interruption or a failure.
                report(runs, coldJvm, folder, marks);
            }
        }
    }

    private @Nullable ForkedJvm coldJvm() {
        List<String> options = new ArrayList<>(jvmOptions);
        if (heap != null) {
            if (!heap.matches("[1-9][0-9]{0,8}[mMgG]")) {
                throw new InvalidInputException(
                        new Fault(Place.ofParameter("--heap"), heap, "This is not a size.", "Write it as 512m or 1g."));
            }
            options.add("-Xmx" + heap);
        }
        if (sameJvm && !options.isEmpty()) {
            throw refusal(
                    "--same-jvm", "Only a fresh JVM can take --heap or --jvm-option.", "Leave out one or the other.");
        }
        return sameJvm ? null : new ForkedJvm(options);
    }

    private void runAll(
            BenchCase benchCase,
            List<Parameters> settings,
            @Nullable ForkedJvm coldJvm,
            @Nullable OutputFolder folder,
            StopSignal interrupt,
            List<BenchRun> runs) {
        if (interrupt.stopRequested()) {
            return;
        }
        Instance instance = benchCase.instance();
        if (folder != null) {
            folder.file(benchCase.instanceFile()).write(InstanceFiles.write(instance, FileFormat.CSV));
        }
        List<String> undeliverable =
                List.copyOf(UndeliverableBlocks.of(instance).keySet());
        BigDecimal lowerBound = QuickBound.of(instance);
        for (Parameters parameters : settings) {
            Trial trial = new Trial(ParametersJson.of(parameters), searches.stopAfter(parameters), undeliverable);
            Trial.Outcome outcome = coldJvm == null
                    ? trial.run(instance, interrupt::stopRequested)
                    : coldJvm.run(instance, trial, interrupt::stopRequested);
            if (outcome == null || interrupt.stopRequested()) {
                return;
            }
            BenchRun run = BenchRun.verified(benchCase, parameters, outcome);
            runs.add(run);
            terminal.err().println(run.describe());
            if (folder != null) {
                Solution solution = new Solutions(instance).of(outcome.plan(), lowerBound, benchCase.paperBound());
                folder.file(run.planFile()).write(SolutionFiles.json(solution));
            }
        }
    }

    private void report(
            List<BenchRun> runs,
            @Nullable ForkedJvm coldJvm,
            @Nullable OutputFolder folder,
            List<BenchReference> marks) {
        if (runs.isEmpty()) {
            return;
        }
        String jvm = coldJvm == null ? "all runs in one JVM" : coldJvm.describe();
        byte[] table = utf8(new BenchTable(runs).markdown() + "\n" + searches.describe()
                + " Every plan was verified from scratch.\n" + Hardware.describe() + "; " + jvm + ".\n");
        terminal.print(table);
        if (folder != null) {
            folder.file("table.md").write(table);
            folder.file("runs.csv").write(utf8(BenchCsv.runs(runs)));
            folder.file("traces.csv").write(utf8(BenchCsv.traces(runs)));
            folder.file("plot.svg").write(utf8(CostPlot.svg(runs, marks)));
        }
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static InvalidInputException refusal(String option, String message, String remedy) {
        return new InvalidInputException(new Fault(Place.ofParameter(option), null, message, remedy));
    }
}
