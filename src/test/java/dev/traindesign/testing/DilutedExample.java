package dev.traindesign.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The paper's example with one more block, which is too heavy for any link and costs 1,000,000,000 to miss. */
public final class DilutedExample {
    public static final double UNDELIVERABLE_COST = 1e9;
    public static final double AVOIDABLE_OPTIMUM = 47_193;

    private DilutedExample() {}

    public static String json() {
        try {
            return Files.readString(Path.of("examples/example1.json")).replace("\"blocks\": [", """
                    "blocks": [{"id": "heavy", "origin": "A", "destination": "B", "cars": 10, "lengthFeet": 600,
                                "weightTons": 900000, "missedCarCost": 100000000},""");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
