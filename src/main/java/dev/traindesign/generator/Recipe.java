package dev.traindesign.generator;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;

/**
 * Everything that fixes a generated instance.
 *
 * @param side the side, in miles, of the square in which the stations lie
 */
public record Recipe(int stations, int blocks, int side, long seed) {
    public static final int DEFAULT_SIDE = 512;
    public static final int MOST_STATIONS = 2_500;
    public static final int MOST_BLOCKS = 5_000;

    /** The side that the paper states. */
    public static final int LONGEST_SIDE = 32_768;

    public Recipe(int stations, int blocks, long seed) {
        this(stations, blocks, DEFAULT_SIDE, seed);
    }

    /** In the manner of the paper's Table 8, such as p40_60D. */
    public String sizeName() {
        return "p" + stations + "_" + blocks + "D";
    }

    public String name() {
        return sizeName() + " seed " + seed + (side == DEFAULT_SIDE ? "" : " side " + side);
    }

    /** For a user who gave none: short enough to type again, and exact in a JavaScript client. */
    public static long drawSeed() {
        return ThreadLocalRandom.current().nextInt(1_000_000_000);
    }

    /** Throws {@link InvalidInputException} with the {@link #faults}, if there are any. */
    public void check(Function<String, Place> places) {
        List<Fault> faults = faults(places);
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults);
        }
    }

    /** What stands in the way of generating it. The function says where "stations", "blocks" and "side" were given. */
    public List<Fault> faults(Function<String, Place> places) {
        List<Fault> faults = new ArrayList<>();
        requireRange(faults, places.apply("stations"), "number of stations", stations, 2, MOST_STATIONS);
        // Stations stand on distinct whole-mile points, and at least half the points stay free to draw from.
        int shortestSide = faults.isEmpty() ? (int) Math.ceil(Math.sqrt(2.0 * stations)) : 2;
        requireRange(faults, places.apply("blocks"), "number of blocks", blocks, 1, MOST_BLOCKS);
        requireRange(faults, places.apply("side"), "side of the square", side, shortestSide, LONGEST_SIDE);
        return faults;
    }

    private static void requireRange(List<Fault> faults, Place place, String what, int value, int least, int most) {
        if (value < least || value > most) {
            faults.add(new Fault(
                    place,
                    Integer.toString(value),
                    "The " + what + " is out of range.",
                    "Give a whole number from " + least + " to " + most + "."));
        }
    }
}
