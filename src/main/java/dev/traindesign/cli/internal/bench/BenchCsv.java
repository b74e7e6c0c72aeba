package dev.traindesign.cli.internal.bench;

import dev.traindesign.solver.Parameters;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A benchmark's raw figures, for other tools. No field needs quoting: an instance's label is plain. */
final class BenchCsv {
    private static final String KEY = "instance,algorithm,threads,seed,";

    private BenchCsv() {}

    static String runs(List<BenchRun> runs) {
        StringBuilder text = new StringBuilder(
                KEY + "cost,seconds,iterations,stopReason,allCarriedSeconds,overrunSeconds,instanceFile,planFile\n");
        for (BenchRun run : runs) {
            Measurement measured = run.measurement();
            text.append(line(
                    run,
                    run.cost().toPlainString(),
                    seconds(measured.seconds()),
                    Long.toString(measured.iterations()),
                    measured.stopReason().name(),
                    seconds(measured.allCarriedSeconds()),
                    seconds(measured.overrunSeconds()),
                    run.benchCase().instanceFile(),
                    run.planFile()));
        }
        return text.toString();
    }

    static String traces(List<BenchRun> runs) {
        StringBuilder text = new StringBuilder(KEY + "seconds,cost\n");
        for (BenchRun run : runs) {
            for (Measurement.Point point : run.trace()) {
                text.append(line(run, seconds(point.seconds()), point.cost().toPlainString()));
            }
        }
        return text.toString();
    }

    private static String line(BenchRun run, String... fields) {
        Parameters parameters = run.parameters();
        return run.benchCase().label() + "," + parameters.algorithm().id() + "," + parameters.threads() + ","
                + parameters.seed() + "," + String.join(",", fields) + "\n";
    }

    private static String seconds(@Nullable Double seconds) {
        return seconds == null ? "" : String.format(Locale.ROOT, "%.6f", seconds);
    }
}
