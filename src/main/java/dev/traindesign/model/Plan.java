package dev.traindesign.model;

import java.util.List;

/** The trains, and each block's rides. */
public record Plan(List<Train> trains, List<Itinerary> itineraries) {
    public Plan {
        trains = List.copyOf(trains);
        itineraries = List.copyOf(itineraries);
    }

    /** The plan that runs no train and misses every block. It is always feasible. */
    public static Plan empty(Instance instance) {
        return new Plan(
                List.of(),
                instance.blocks().stream()
                        .map(block -> new Itinerary(block.id(), List.of()))
                        .toList());
    }

    public Plan withoutTimes() {
        return new Plan(trains.stream().map(Train::withoutTimes).toList(), itineraries);
    }
}
