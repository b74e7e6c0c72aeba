package dev.traindesign.model;

import dev.traindesign.model.internal.fields.ItineraryFields;
import java.util.List;

/** One block's rides, in order. A missed block has none. */
public record Itinerary(String block, List<Ride> rides) {
    public Itinerary {
        rides = List.copyOf(rides);
    }

    public Itinerary withRides(List<Ride> changed) {
        return ItineraryFields.RIDES.with(this, changed);
    }
}
