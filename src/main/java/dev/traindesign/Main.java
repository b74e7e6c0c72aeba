package dev.traindesign;

import dev.traindesign.cli.Cli;

/** Runs a command, or else the service. A command loads nothing of Spring, so it starts at once. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(Cli.run(args));
    }
}
