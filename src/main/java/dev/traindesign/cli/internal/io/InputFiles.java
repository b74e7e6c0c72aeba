package dev.traindesign.cli.internal.io;

import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.format.ParsedInstance;
import dev.traindesign.format.PlanFiles;
import dev.traindesign.format.StrictJson;
import dev.traindesign.format.whatif.InstanceChanges;
import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.replanning.Pin;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the files that a command names. The name "-" stands for standard input. */
public final class InputFiles {
    public static final String INSTANCE_HELP =
            "The instance: JSON, or the competition's CSV or workbook. - is standard input.";

    public static final String STANDARD_STREAM = "-";

    private static final InputLimits LIMITS = InputLimits.GENEROUS;

    private InputFiles() {}

    /** Standard input can be read only once. */
    public static void checkOneStream(@Nullable String... files) {
        if (Arrays.stream(files).filter(STANDARD_STREAM::equals).count() > 1) {
            throw new InvalidInputException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "Only one file can come from standard input.",
                    "Give the others by name."));
        }
    }

    /** Also prints the instance's warnings. */
    public static Instance instance(String file, Terminal terminal) {
        ParsedInstance parsed = read(file, terminal, bytes -> InstanceFiles.read(bytes, LIMITS));
        parsed.warnings().forEach(warning -> terminal.err().println("warning: " + file + ": " + warning.describe()));
        return parsed.instance();
    }

    /** The instance with the file's changes. */
    public static Instance changed(Instance instance, String file, Terminal terminal) {
        return read(
                        file,
                        terminal,
                        bytes -> InstanceChanges.apply(instance, StrictJson.parse(bytes, LIMITS), "", LIMITS))
                .instance();
    }

    public static Plan plan(String file, Terminal terminal) {
        return read(file, terminal, bytes -> PlanFiles.read(bytes, LIMITS));
    }

    public static List<Pin> pins(String file, Terminal terminal) {
        return read(file, terminal, bytes -> PlanFiles.readPins(StrictJson.parse(bytes, LIMITS), ""));
    }

    public static <T> T read(String file, Terminal terminal, Function<byte[], T> parser) {
        try {
            return parser.apply(bytes(file, terminal));
        } catch (InvalidInputException e) {
            throw new BadFileException(file, e);
        }
    }

    private static byte[] bytes(String file, Terminal terminal) {
        int most = Math.toIntExact(LIMITS.maxBytes() + 1);
        try {
            if (file.equals(STANDARD_STREAM)) {
                return terminal.in().readNBytes(most);
            }
            try (InputStream in = Files.newInputStream(Path.of(file))) {
                return in.readNBytes(most);
            }
        } catch (IOException | InvalidPathException e) {
            throw new InvalidInputException(
                    new Fault(Place.WHOLE_INPUT, null, "It cannot be read: " + cause(e) + ".", "Check its name."));
        }
    }

    /** The messages of the commonest file exceptions hold only the path. */
    public static String cause(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }
}
