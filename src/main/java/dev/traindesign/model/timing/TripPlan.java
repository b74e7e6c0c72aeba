package dev.traindesign.model.timing;

import dev.traindesign.model.Decimals;
import java.math.BigDecimal;
import java.util.List;

/**
 * A block's way through a timetable. Times count on from the start of the cycle in which it is ready.
 *
 * @param rides one for each of the block's rides
 * @param lateMinutes the transit beyond what was promised
 */
public record TripPlan(List<TimedRide> rides, BigDecimal lateMinutes) {
    public TripPlan {
        rides = List.copyOf(rides);
        lateMinutes = Decimals.plain(lateMinutes);
    }

    /** A ride, with the wait before it. */
    public record TimedRide(String train, long waitMinutes, long departureMinute, long arrivalMinute) {}

    /** Its waits and rides together. */
    public long transitMinutes() {
        return rides.stream()
                .mapToLong(ride -> ride.waitMinutes() + ride.arrivalMinute() - ride.departureMinute())
                .sum();
    }
}
