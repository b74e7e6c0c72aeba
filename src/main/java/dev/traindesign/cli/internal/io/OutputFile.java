package dev.traindesign.cli.internal.io;

import dev.traindesign.format.FileFormat;
import dev.traindesign.format.SolutionFiles;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Solution;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Where a command's result goes: a file, or standard output. A file is replaced whole or not at all. */
public final class OutputFile {
    private static final Place OUTPUT = Place.ofParameter("--output");
    private static final Place FORMAT = Place.ofParameter("--format");

    private final @Nullable Path path;
    private final FileFormat format;
    private final Terminal terminal;

    /**
     * Tries the path now, so that no work is done for nothing.
     *
     * @param path null or "-" for standard output
     * @param formatName null to go by the path's extension; without one the format is JSON
     */
    public OutputFile(@Nullable Path path, @Nullable String formatName, Terminal terminal) {
        this.terminal = terminal;
        this.path = path == null || path.toString().equals(InputFiles.STANDARD_STREAM) ? null : writable(path);
        format = formatName != null ? FileFormat.named(formatName, FORMAT) : formatOf(path);
    }

    public FileFormat format() {
        return format;
    }

    /** Refuses to be the given input file. */
    public OutputFile sparing(String input) {
        try {
            if (path != null
                    && Files.isRegularFile(path)
                    && Files.exists(Path.of(input))
                    && Files.isSameFile(path, Path.of(input))) {
                throw refusal(path, "This is the instance's own file.", "Choose another name.");
            }
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(input + " cannot be read", e);
        }
    }

    public void write(byte[] bytes) {
        if (path == null) {
            terminal.print(bytes);
            return;
        }
        try {
            if (isDevice(path)) {
                Files.write(path, bytes);
            } else {
                replace(path, bytes);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(path + " cannot be written", e);
        }
    }

    /** If the file fails after all, the solution is not lost: it goes to standard output. */
    public void write(Instance instance, Solution solution) {
        try {
            write(SolutionFiles.write(instance, solution, format));
        } catch (RuntimeException e) {
            if (path != null) {
                terminal.print(SolutionFiles.json(solution));
                terminal.err()
                        .println("The file could not be written, so the solution is on standard output, as JSON.");
            }
            throw e;
        }
    }

    private static void replace(Path path, byte[] bytes) throws IOException {
        Path draft = draftBeside(path);
        try {
            Files.write(draft, bytes, StandardOpenOption.CREATE_NEW);
            if (Files.exists(path)
                    && path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
            }
            Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static Path writable(Path path) {
        if (Files.isDirectory(path)) {
            throw refusal(path, "This is a folder.", "Give a file's name.");
        }
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw refusal(path, "The file is read-only.", "Choose another name.");
        }
        if (isDevice(path)) {
            return path;
        }
        try {
            boolean exists = Files.exists(path);
            Path target = exists ? path.toRealPath() : path;
            Files.delete(Files.createFile(exists ? draftBeside(target) : target));
            return target;
        } catch (IOException e) {
            throw refusal(
                    path,
                    "The file cannot be written: " + InputFiles.cause(e) + ".",
                    "Choose a name in a folder that exists and that you may write to.");
        }
    }

    /** Such as /dev/null or a pipe, which must be written to and never replaced. */
    private static boolean isDevice(Path path) {
        return Files.exists(path) && !Files.isRegularFile(path);
    }

    private static Path draftBeside(Path path) {
        return path.resolveSibling(".train-design-" + UUID.randomUUID());
    }

    private static FileFormat formatOf(@Nullable Path path) {
        if (path == null || !String.valueOf(path.getFileName()).contains(".")) {
            return FileFormat.JSON;
        }
        return FileFormat.ofFileName(path.toString())
                .orElseThrow(() -> refusal(
                        path,
                        "The extension names no format that is written.",
                        "End the name in .json, .csv or .xlsx."));
    }

    private static InvalidInputException refusal(Path path, String message, String remedy) {
        return new InvalidInputException(new Fault(OUTPUT, path.toString(), message, remedy));
    }
}
