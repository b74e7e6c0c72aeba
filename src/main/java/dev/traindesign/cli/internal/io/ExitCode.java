package dev.traindesign.cli.internal.io;

/** How a command ends. After a signal the JVM gives its own: 130 for Ctrl-C, 143 for SIGTERM. */
public final class ExitCode {
    public static final int OK = 0;
    public static final int INFEASIBLE = 1;
    public static final int BAD_INPUT = 2;
    public static final int FAILED = 3;

    private ExitCode() {}
}
