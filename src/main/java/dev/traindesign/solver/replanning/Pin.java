package dev.traindesign.solver.replanning;

import dev.traindesign.model.Place;
import dev.traindesign.model.Train;
import org.jspecify.annotations.Nullable;

/**
 * A train that must keep its id and route, and its times if it has any.
 *
 * @param place where the user asked for it
 * @param train null for the start plan's train with this id
 */
public record Pin(Place place, String id, @Nullable Train train) {
    public static Pin ofId(Place place, String id) {
        return new Pin(place, id, null);
    }

    public static Pin ofTrain(Place place, Train train) {
        return new Pin(place, train.id(), train);
    }

    public Pin withPlace(Place other) {
        return new Pin(other, id, train);
    }
}
