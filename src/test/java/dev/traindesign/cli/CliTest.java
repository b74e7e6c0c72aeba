package dev.traindesign.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CliTest {
    @ParameterizedTest
    @ValueSource(strings = {"serve", "--server.port=0", "serve --server.port=0 --debug"})
    void settingsAloneAskForTheService(String line) {
        assertThat(Cli.isService(line.split(" "))).isTrue();
        assertThat(Cli.serviceArguments(line.split(" "))).allMatch(argument -> argument.startsWith("--"));
    }

    @Test
    void noArgumentsAskForTheService() {
        assertThat(Cli.isService()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "-h", "--version", "help solve", "serve --help", "solve --help", "check -h"})
    void helpGoesToStandardOutput(String line) {
        CliRun run = CliRun.of((Object[]) line.split(" "));

        assertThat(Cli.isService(line.split(" "))).isFalse();
        assertThat(run.exitCode()).isZero();
        assertThat(run.out()).contains("train-design");
        assertThat(run.err()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "slove x.csv",
                "x.csv",
                "--hlep",
                "--server.port 9090",
                "serve --server.port 9090",
                "solve",
                "solve x --time-limt 5"
            })
    void aSlipIsAnErrorAndStartsNoServer(String line) {
        CliRun run = CliRun.of((Object[]) line.split(" "));

        assertThat(Cli.isService(line.split(" "))).isFalse();
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith("error: ").contains("--help");
    }
}
