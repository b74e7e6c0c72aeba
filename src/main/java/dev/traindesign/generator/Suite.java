package dev.traindesign.generator;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.util.List;
import java.util.stream.Stream;

/** The twenty sizes of the paper's Table 8. Its instances were not published, so ours share only their sizes. */
public final class Suite {
    public static final String NAME = "table8";
    public static final long DEFAULT_SEED = 1;

    private static final List<Integer> STATIONS = List.of(5, 10, 20, 40, 80, 160, 200, 250, 300, 320);

    private Suite() {}

    /** The suite's recipes, smallest first. A name that no suite has is a fault at the given place. */
    public static List<Recipe> named(String name, Place place, int side, long seed) {
        if (!name.equalsIgnoreCase(NAME)) {
            throw new InvalidInputException(new Fault(place, name, "There is no such suite.", "Use " + NAME + "."));
        }
        // Each number of stations has one and a half times, and twice, as many blocks.
        return STATIONS.stream()
                .flatMap(stations -> Stream.of(
                        new Recipe(stations, 3 * stations / 2, side, seed),
                        new Recipe(stations, 2 * stations, side, seed)))
                .toList();
    }
}
