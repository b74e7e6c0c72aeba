package dev.traindesign.cli.internal.io;

import dev.traindesign.format.FileFormat;
import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder for a command's many results. It is made and tried at once, so that no work is done for nothing. */
public final class OutputFolder {
    private final Path path;
    private final Terminal terminal;

    public OutputFolder(Path path, Place place, Terminal terminal) {
        this.path = path;
        this.terminal = terminal;
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(path), ".probe", ""));
        } catch (IOException e) {
            throw new InvalidInputException(new Fault(
                    place,
                    path.toString(),
                    Files.isRegularFile(path)
                            ? "This is a file."
                            : "The folder cannot be written: " + InputFiles.cause(e) + ".",
                    "Name a folder that you may write to."));
        }
    }

    public OutputFile file(String name) {
        // The caller chooses the content, so the extension need not be one of an instance's formats.
        String format = FileFormat.ofFileName(name).orElse(FileFormat.JSON).extension();
        return new OutputFile(path.resolve(name), format, terminal);
    }
}
