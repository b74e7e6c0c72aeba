package dev.traindesign.cli.internal.bench;

import dev.traindesign.cli.internal.io.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;

/** The machine that a benchmark ran on. */
final class Hardware {
    private Hardware() {}

    static String describe() {
        return processor() + ", " + Figures.count(Runtime.getRuntime().availableProcessors(), "core") + ", "
                + System.getProperty("os.name") + ", " + System.getProperty("java.vm.name") + " "
                + System.getProperty("java.version");
    }

    /** Java knows only the architecture. Linux and Windows tell the model. */
    private static String processor() {
        String fallback =
                Objects.requireNonNullElse(System.getenv("PROCESSOR_IDENTIFIER"), System.getProperty("os.arch"));
        try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
            return lines.filter(line -> line.startsWith("model name"))
                    .map(line -> line.substring(line.indexOf(':') + 1).strip())
                    .findFirst()
                    .orElse(fallback);
        } catch (IOException | UncheckedIOException e) {
            return fallback;
        }
    }
}
