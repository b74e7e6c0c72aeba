package dev.traindesign;

import dev.traindesign.cli.Cli;
import dev.traindesign.service.TrainDesignService;

/** Runs a command, or else the service. A command loads nothing of Spring, so it starts at once. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (Cli.isService(args)) {
            TrainDesignService.serve(Cli.serviceArguments(args));
        } else {
            System.exit(Cli.run(args));
        }
    }
}
