package dev.traindesign.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chain of legs.
 *
 * @param route the stations it passes
 * @param crewChanges the positions in the route at which one leg ends and the next begins
 */
public record Train(String id, List<String> route, List<Integer> crewChanges) {
    public Train {
        route = List.copyOf(route);
        crewChanges = List.copyOf(crewChanges);
    }

    /** The first position, the crew changes and the last position: each leg runs from one to the next. */
    public List<Integer> legBoundaries() {
        List<Integer> boundaries = new ArrayList<>();
        boundaries.add(0);
        boundaries.addAll(crewChanges);
        boundaries.add(route.size() - 1);
        return boundaries;
    }

    /** The positions at which it goes straight back. */
    public int reversals() {
        return (int) IntStream.range(2, route.size())
                .filter(i -> route.get(i).equals(route.get(i - 2)))
                .count();
    }
}
