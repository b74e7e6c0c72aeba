package dev.traindesign.cli;

/** How a command ends. After a signal the JVM gives its own: 130 for Ctrl-C, 143 for SIGTERM. */
final class ExitCode {
    static final int OK = 0;
    static final int INFEASIBLE = 1;
    static final int BAD_INPUT = 2;
    static final int FAILED = 3;

    private ExitCode() {}
}
