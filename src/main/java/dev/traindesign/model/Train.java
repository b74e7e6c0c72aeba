package dev.traindesign.model;

import dev.traindesign.model.internal.fields.TrainFields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A chain of legs.
 *
 * @param route the stations it passes
 * @param crewChanges the positions in the route at which one leg ends and the next begins
 * @param departureMinutes one for each link, from the start of the cycle in which it leaves; none if it is untimed
 */
public record Train(String id, List<String> route, List<Integer> crewChanges, List<Integer> departureMinutes) {
    public Train {
        route = List.copyOf(route);
        crewChanges = List.copyOf(crewChanges);
        departureMinutes = List.copyOf(departureMinutes);
    }

    public Train(String id, List<String> route, List<Integer> crewChanges) {
        this(id, route, crewChanges, List.of());
    }

    public Train withId(String changed) {
        return TrainFields.ID.with(this, changed);
    }

    /** Its times belong to the old route, and are dropped. */
    public Train withRoute(List<String> stations, List<Integer> changes) {
        return TrainFields.ALL
                .copy(this)
                .set(TrainFields.ROUTE, stations)
                .set(TrainFields.CREW_CHANGES, changes)
                .set(TrainFields.DEPARTURE_MINUTES, List.of())
                .build();
    }

    public Train withTimes(List<Integer> departures) {
        return TrainFields.DEPARTURE_MINUTES.with(this, departures);
    }

    public Train withoutTimes() {
        return withTimes(List.of());
    }

    /** Whether it has a departure for each link. */
    public boolean hasTimes() {
        return !departureMinutes.isEmpty() && departureMinutes.size() == route.size() - 1;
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
