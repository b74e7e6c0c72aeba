package dev.traindesign.cli.internal.bench;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.generator.Suite;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.internal.fields.Kind;
import dev.traindesign.model.internal.fields.Rewriter;
import java.io.File;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say what a benchmark solves. */
final class InstanceOptions {
    private static final Place SCALE = Place.ofParameter("--cost-scale");
    private static final BigDecimal LEAST_SCALE = new BigDecimal("0.000001");
    private static final BigDecimal GREATEST_SCALE = new BigDecimal("1000000");
    private static final int LONGEST_NAME = 100;

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = {InputFiles.INSTANCE_HELP, "A folder stands for the .csv, .json and workbook files in it."})
    private List<String> files = new ArrayList<>();

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            description = Suite.NAME + ": the twenty sizes of the paper's Table 8.")
    private @Nullable String suite;

    @Option(
            names = "--cost-scale",
            paramLabel = "F",
            split = ",",
            description = "Multiply every price by this. Costs are shown divided by it again. Default: 1.")
    private List<BigDecimal> scales = new ArrayList<>();

    List<String> files() {
        return files.stream().flatMap(InstanceOptions::filesOf).toList();
    }

    private static Stream<String> filesOf(String path) {
        String[] names = new File(path).list((folder, name) -> name.matches("(?i).+\\.(csv|json|xlsx?|ods)"));
        return names == null || names.length == 0
                ? Stream.of(path)
                : Stream.of(names).sorted().map(name -> new File(path, name).getPath());
    }

    List<BenchCase> read(Terminal terminal) {
        if (files.isEmpty() && suite == null) {
            throw new InvalidInputException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "There is nothing to solve.",
                    "Give files, or --suite " + Suite.NAME + "."));
        }
        for (BigDecimal scale : scales) {
            if (scale.compareTo(LEAST_SCALE) < 0 || scale.compareTo(GREATEST_SCALE) > 0) {
                throw new InvalidInputException(new Fault(
                        SCALE, scale.toString(), "The scale is out of range.", "Give one from 0.000001 to 1000000."));
            }
        }
        List<BenchCase> cases = new ArrayList<>();
        Set<String> taken = new HashSet<>(List.of("runs", "traces"));
        for (String file : files()) {
            add(stem(file), InputFiles.instance(file, terminal), taken, cases);
        }
        if (suite != null) {
            for (Recipe recipe :
                    Suite.named(suite, Place.ofParameter("--suite"), Recipe.DEFAULT_SIDE, Suite.DEFAULT_SEED)) {
                add(recipe.sizeName(), Generator.generate(recipe), taken, cases);
            }
        }
        return cases;
    }

    private void add(String stem, Instance instance, Set<String> taken, List<BenchCase> cases) {
        String name = stem;
        for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
            name = stem + "-" + copy;
        }
        List<BigDecimal> distinct =
                scales.stream().map(Decimals::plain).distinct().toList();
        for (BigDecimal scale : distinct.isEmpty() ? List.of(BigDecimal.ONE) : distinct) {
            Instance scaled = scaled(name, instance, scale);
            cases.add(new BenchCase(name, scale, scaled, PaperBound.of(scaled).total()));
        }
    }

    /** Letters, digits and three marks, so that it is plain text in a file's name, a table, a spreadsheet and a plot. */
    private static String stem(String file) {
        String stem = file.replaceFirst("(?s)^.*[/\\\\]", "")
                .replaceFirst("\\.[^.]*$", "")
                .replaceAll("[^\\p{L}\\p{N}._-]+", "_")
                .replaceFirst("^[._-]+", "");
        return stem.isEmpty() ? "instance" : stem.replaceFirst("^(.{" + LONGEST_NAME + "}).+", "$1");
    }

    private static Instance scaled(String name, Instance instance, BigDecimal scale) {
        if (scale.compareTo(BigDecimal.ONE) == 0) {
            return instance;
        }
        Rewriter prices = (pointer, field, value) -> value instanceof BigDecimal price
                        && Kind.measure(field.content()).isMoney()
                ? price.multiply(scale)
                : value;
        Instance draft = prices.record("", InstanceFields.ALL, instance);
        Instance valid;
        try {
            valid = InstanceValidator.validate(draft);
        } catch (InvalidInputException e) {
            throw unfit(name, scale, e.faults().get(0).message());
        }
        if (!valid.equals(draft)) {
            // Rounded prices would give costs that no longer compare.
            throw unfit(name, scale, "They would have too many decimal places.");
        }
        return valid;
    }

    private static InvalidInputException unfit(String name, BigDecimal scale, String why) {
        return new InvalidInputException(new Fault(
                SCALE,
                scale.toPlainString(),
                "The prices of " + name + " do not bear this scale. " + why,
                "Give a scale nearer to 1."));
    }
}
