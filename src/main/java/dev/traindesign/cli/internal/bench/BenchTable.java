package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Parameters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A benchmark's runs as a Markdown table: a row for each instance, algorithm and number of threads. */
final class BenchTable {
    private record Column(String heading, Function<List<BenchRun>, String> cell) {}

    private record Match(String instance, long seed) {
        static Match of(BenchRun run) {
            return new Match(run.benchCase().label(), run.parameters().seed());
        }
    }

    private static final int TEXT_COLUMNS = 3;
    private static final String NEVER = "never";

    private final Map<List<String>, List<BenchRun>> rows = new LinkedHashMap<>();
    private final Map<Match, BenchRun> paperRuns = new HashMap<>();

    BenchTable(List<BenchRun> runs) {
        for (BenchRun run : runs) {
            rows.computeIfAbsent(List.of(run.benchCase().label(), run.series()), key -> new ArrayList<>())
                    .add(run);
            if (run.parameters().algorithm() == Algorithm.PAPER) {
                paperRuns.put(Match.of(run), run);
            }
        }
    }

    /** A column that would be empty is left out. */
    String markdown() {
        List<Column> columns = columns().stream()
                .filter(column -> rows.values().stream()
                        .anyMatch(row -> !column.cell().apply(row).isEmpty()))
                .toList();
        StringBuilder text = new StringBuilder(line(columns.stream().map(Column::heading)));
        text.append(line(IntStream.range(0, columns.size()).mapToObj(i -> i < TEXT_COLUMNS ? "---" : "---:")));
        rows.values()
                .forEach(row -> text.append(
                        line(columns.stream().map(column -> column.cell().apply(row)))));
        return text.toString();
    }

    private List<Column> columns() {
        return List.of(
                new Column("Instance", row -> row.get(0).benchCase().label()),
                new Column("Algorithm", row -> row.get(0).series()),
                new Column("Limit", row -> limit(row.get(0).parameters())),
                new Column("Runs", row -> Integer.toString(row.size())),
                new Column("Median cost", row -> money(medianCost(row))),
                new Column("Min", row -> money(costs(row).get(0))),
                new Column("Max", row -> money(costs(row).get(row.size() - 1))),
                new Column("Over σ", BenchTable::overPaperBound),
                new Column("Time (s)", row -> seconds(median(row, Measurement::seconds))),
                new Column(
                        "Moves/s",
                        row -> String.format(Locale.ROOT, "%,.0f", median(row, Measurement::movesPerSecond))),
                new Column("All carried (s)", row -> seconds(median(row, BenchTable::allCarried))),
                new Column("Paper's cost at (s)", row -> againstPaper(row, BenchTable::reached, BenchTable::seconds)),
                new Column("Sooner", row -> againstPaper(row, BenchTable::sooner, BenchTable::times)),
                new Column("Worst overrun (s)", BenchTable::overrun));
    }

    private static String limit(Parameters parameters) {
        Double seconds = parameters.timeLimitSeconds();
        Long iterations = parameters.maxIterations();
        String limits = Stream.of(
                        seconds == null ? "" : Figures.money(BigDecimal.valueOf(seconds)) + " s",
                        iterations == null ? "" : Figures.count(iterations, "iteration"))
                .filter(limit -> !limit.isEmpty())
                .collect(Collectors.joining(", "));
        return limits.isEmpty() ? "none" : limits;
    }

    private static List<BigDecimal> costs(List<BenchRun> row) {
        return row.stream().map(BenchRun::cost).sorted().toList();
    }

    private static BigDecimal medianCost(List<BenchRun> row) {
        List<BigDecimal> costs = costs(row);
        return costs.get((row.size() - 1) / 2).add(costs.get(row.size() / 2)).multiply(new BigDecimal("0.5"));
    }

    private static String overPaperBound(List<BenchRun> row) {
        BenchCase benchCase = row.get(0).benchCase();
        return Figures.gap("", Solution.gapPercent(medianCost(row), benchCase.unscaled(benchCase.paperBound())));
    }

    private static double allCarried(Measurement measurement) {
        return Objects.requireNonNullElse(measurement.allCarriedSeconds(), Double.POSITIVE_INFINITY);
    }

    /** The median, over the seeds, of a figure that sets a run against paper's run of the same seed. */
    private String againstPaper(
            List<BenchRun> row, ToDoubleBiFunction<BenchRun, BenchRun> figure, Function<Double, String> words) {
        double[] figures = row.stream()
                .filter(run -> run.parameters().algorithm() != Algorithm.PAPER && paperRuns.containsKey(Match.of(run)))
                .mapToDouble(run -> figure.applyAsDouble(run, Objects.requireNonNull(paperRuns.get(Match.of(run)))))
                .toArray();
        return figures.length == 0 ? "" : words.apply(median(DoubleStream.of(figures)));
    }

    private static double reached(BenchRun run, BenchRun paper) {
        return run.secondsToReach(paper.cost());
    }

    private static double sooner(BenchRun run, BenchRun paper) {
        return reached(paper, paper) / reached(run, paper);
    }

    private static String overrun(List<BenchRun> row) {
        return row.stream()
                .flatMap(run -> Stream.ofNullable(run.measurement().overrunSeconds()))
                .max(Comparator.naturalOrder())
                .map(BenchTable::seconds)
                .orElse("");
    }

    private static double median(List<BenchRun> row, ToDoubleFunction<Measurement> figure) {
        return median(row.stream().map(BenchRun::measurement).mapToDouble(figure));
    }

    private static double median(DoubleStream figures) {
        double[] sorted = figures.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String money(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,.2f", amount.setScale(2, RoundingMode.HALF_UP));
    }

    private static String seconds(double seconds) {
        return Double.isInfinite(seconds) ? NEVER : String.format(Locale.ROOT, "%,.3f", seconds);
    }

    private static String times(double ratio) {
        return ratio == 0 ? NEVER : String.format(Locale.ROOT, "%,.1f×", ratio);
    }

    private static String line(Stream<String> cells) {
        return cells.collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
