package dev.traindesign.model;

import java.util.List;

/** One block's rides, in order. A missed block has none. */
public record Itinerary(String block, List<Ride> rides) {
    public Itinerary {
        rides = List.copyOf(rides);
    }
}
