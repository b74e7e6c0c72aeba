package dev.traindesign.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** The competition's files, which are not ours to publish. Tests that ask for one are skipped without them. */
public final class CompetitionData {
    private CompetitionData() {}

    /** A file such as "ras2011/dataset1.csv" in the folder that {@code -Dtraindesign.data} names. */
    public static Path file(String name) {
        String folder = System.getProperty("traindesign.data", "");
        assumeTrue(!folder.isBlank(), "set -Dtraindesign.data to run the tests on the competition's data");
        return Path.of(folder, name);
    }
}
