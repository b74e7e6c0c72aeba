package dev.traindesign.cli.internal.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A command's streams. Results go to standard output, and everything else to standard error.
 *
 * @param interactive whether standard error is a terminal, on which a line can be redrawn
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    private static final int FILE_TYPE_BITS = 0xF000;
    private static final int CHARACTER_DEVICE = 0x2000;

    public static Terminal ofProcess() {
        // Unlike System.out, a file stream reports a full disk or a closed pipe.
        return new Terminal(System.in, new FileOutputStream(FileDescriptor.out), System.err, errIsTerminal());
    }

    public void print(byte[] result) {
        try {
            out.write(result);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException("Standard output cannot be written", e);
        }
    }

    /** System.console() asks about standard input and output, which are often redirected while standard error is not. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean errIsTerminal() {
        if ("dumb".equals(System.getenv("TERM"))) {
            return false;
        }
        try {
            return ((Integer) Files.getAttribute(Path.of("/dev/fd/2"), "unix:mode") & FILE_TYPE_BITS)
                    == CHARACTER_DEVICE;
        } catch (IOException | UnsupportedOperationException | IllegalArgumentException e) {
            return System.console() != null;
        }
    }
}
