package dev.traindesign.generator;

import java.util.List;
import java.util.stream.Stream;

/** The twenty sizes of the paper's Table 8. Its instances were not published, so ours share only their sizes. */
public final class Suite {
    public static final String NAME = "table8";
    public static final long DEFAULT_SEED = 1;

    private static final List<Integer> STATIONS = List.of(5, 10, 20, 40, 80, 160, 200, 250, 300, 320);

    private Suite() {}

    public static List<Recipe> recipes() {
        return recipes(DEFAULT_SEED);
    }

    /** Each number of stations, with one and a half times and with twice as many blocks. */
    public static List<Recipe> recipes(long seed) {
        return STATIONS.stream()
                .flatMap(stations -> Stream.of(
                        new Recipe(stations, 3 * stations / 2, seed), new Recipe(stations, 2 * stations, seed)))
                .toList();
    }
}
