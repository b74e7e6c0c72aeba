package dev.traindesign.cli.internal.commands;

import dev.traindesign.cli.internal.io.ExitCode;
import dev.traindesign.cli.internal.io.Figures;
import dev.traindesign.cli.internal.io.InputFiles;
import dev.traindesign.cli.internal.io.OutputFile;
import dev.traindesign.cli.internal.io.Terminal;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.format.imports.ImportedInstance;
import dev.traindesign.format.imports.InstanceImport;
import dev.traindesign.format.imports.MappingJson;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        header = "Makes one instance from a railroad's own files.",
        description =
                "Prints the instance on standard output. What was assumed, converted or left out goes to standard error.")
public final class ImportCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "CSV files or workbooks of stations, track, traffic, crew segments or prices, in any order.")
    private List<String> files = List.of();

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "Settles what the headings leave open. An import that fails prints one to edit.")
    private @Nullable String mapping;

    @Option(names = "--complete", description = "Supply what the files lack, and list each assumption.")
    private boolean complete;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the instance to a .json, .csv or .xlsx file.")
    private @Nullable Path output;

    public ImportCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<String> inputs =
                Stream.concat(files.stream(), Stream.ofNullable(mapping)).toList();
        InputFiles.checkOneStream(inputs.toArray(String[]::new));
        OutputFile target = new OutputFile(output, null, terminal);
        ImportedInstance imported = InstanceImport.read(
                files.stream()
                        .map(file -> InputFiles.read(
                                file,
                                terminal,
                                bytes -> new InstanceImport.File(file.replaceFirst(".*[/\\\\]", ""), bytes)))
                        .toList(),
                mapping == null
                        ? InstanceImport.NO_MAPPING
                        : InputFiles.read(
                                mapping,
                                terminal,
                                bytes -> StrictJson.read(bytes, InputLimits.GENEROUS, MappingJson.class)),
                complete,
                InputLimits.GENEROUS);
        inputs.forEach(target::sparing);
        Instance instance = imported.parsed().instance();
        target.write(InstanceFiles.write(instance, target.format()));
        imported.parsed().warnings().forEach(warning -> terminal.err().println("warning: " + warning.describe()));
        imported.assumptions()
                .forEach(assumption ->
                        terminal.err().println("assumed: " + assumption.message() + " " + assumption.remedy()));
        terminal.err()
                .println("Imported " + Figures.count(instance.stations().size(), "station") + ", "
                        + Figures.count(instance.links().size(), "link") + ", "
                        + Figures.count(instance.crewSegments().size(), "crew segment") + " and "
                        + Figures.count(instance.blocks().size(), "block") + " of "
                        + Figures.count(
                                instance.blocks().stream().mapToInt(Block::cars).sum(), "car") + ".");
        return ExitCode.OK;
    }
}
