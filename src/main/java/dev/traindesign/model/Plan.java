package dev.traindesign.model;

import dev.traindesign.model.internal.fields.PlanFields;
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

    public Plan withTrains(List<Train> changed) {
        return PlanFields.TRAINS.with(this, changed);
    }

    public Plan withItineraries(List<Itinerary> changed) {
        return PlanFields.BLOCKS.with(this, changed);
    }

    public Plan withoutTimes() {
        return withTrains(trains.stream().map(Train::withoutTimes).toList());
    }
}
