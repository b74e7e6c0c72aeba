package dev.traindesign.cli.internal.commands;

import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.OutputFile;
import dev.traindesign.cli.internal.io.OutputFolder;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.format.FileFormat;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.generator.Generator;
import dev.traindesign.generator.Recipe;
import dev.traindesign.generator.Suite;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "generate",
        header = "Makes a random instance, as the paper does.",
        description =
                "Prints the instance on standard output. The same options and seed always give the same instance.")
public final class GenerateCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(names = "--stations", paramLabel = "N", description = "From 2 to " + Recipe.MOST_STATIONS + ".")
    private @Nullable Integer stations;

    @Option(names = "--blocks", paramLabel = "N", description = "From 1 to " + Recipe.MOST_BLOCKS + ".")
    private @Nullable Integer blocks;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "The random seed. Default: one is drawn and shown; for a suite, " + Suite.DEFAULT_SEED + ".")
    private @Nullable Long seed;

    @Option(
            names = "--side",
            paramLabel = "MILES",
            description = "The side of the square that holds the stations. Default: " + Recipe.DEFAULT_SIDE + ".")
    private int side = Recipe.DEFAULT_SIDE;

    @Option(
            names = "--suite",
            paramLabel = "NAME",
            description =
                    Suite.NAME + ": the twenty sizes of the paper's Table 8, into the folder that --output names.")
    private @Nullable String suite;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the instance to a .json, .csv or .xlsx file.")
    private @Nullable Path output;

    @Option(
            names = "--format",
            paramLabel = "F",
            description = "json, csv or xlsx. Default: by the output's extension, or json.")
    private @Nullable String format;

    public GenerateCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (suite == null) {
            writeOne();
        } else {
            writeSuite(suite);
        }
        return ExitCode.OK;
    }

    private void writeOne() {
        if (stations == null || blocks == null) {
            throw refusal(
                    stations == null ? "stations" : "blocks",
                    "The size of the instance is missing.",
                    "Give --stations and --blocks, or --suite " + Suite.NAME + ".");
        }
        Recipe recipe = new Recipe(stations, blocks, side, seed == null ? Recipe.drawSeed() : seed);
        recipe.check(GenerateCommand::option);
        write(recipe, new OutputFile(output, format, terminal));
    }

    private void writeSuite(String name) {
        if (stations != null || blocks != null) {
            throw refusal("suite", "A suite has its own sizes.", "Leave out --stations and --blocks.");
        }
        if (output == null) {
            throw refusal("output", "A suite is many files.", "Name a folder for them.");
        }
        List<Recipe> recipes =
                Suite.named(name, option("suite"), side, Objects.requireNonNullElse(seed, Suite.DEFAULT_SEED));
        recipes.get(recipes.size() - 1).check(GenerateCommand::option);
        String extension = FileFormat.named(Objects.requireNonNullElse(format, "json"), option("format"))
                .extension();
        OutputFolder folder = new OutputFolder(output, option("output"), terminal);
        recipes.forEach(recipe -> write(recipe, folder.file(recipe.sizeName() + "." + extension)));
    }

    private void write(Recipe recipe, OutputFile target) {
        Instance instance = Generator.generate(recipe);
        target.write(InstanceFiles.write(instance, target.format()));
        terminal.err()
                .println("Generated " + recipe.name() + ", with "
                        + Figures.count(instance.links().size(), "link") + " and "
                        + Figures.count(instance.crewSegments().size(), "crew segment") + ".");
    }

    private static Place option(String name) {
        return Place.ofParameter("--" + name);
    }

    private static InvalidInputException refusal(String name, String message, String remedy) {
        return new InvalidInputException(new Fault(option(name), null, message, remedy));
    }
}
