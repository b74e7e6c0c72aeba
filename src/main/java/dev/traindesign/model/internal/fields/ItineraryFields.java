package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Ride;
import java.util.List;

/** The fields of an itinerary. */
public final class ItineraryFields {

    public static final Fields<Itinerary> ALL =
            new Fields<>(Itinerary.class, "One block's rides.", ItineraryFields::create);

    public static final Field<Itinerary, String> ID = ALL.add("id", Itinerary::block, Kind.TEXT)
            .described("The block's id")
            .forExample("b1");

    public static final Field<Itinerary, List<Ride>> RIDES = ALL.add(
                    "rides", Itinerary::rides, new Kind.ListOf<>(RideFields.ALL))
            .described("Its rides, from origin to destination. A missed block has none");

    private ItineraryFields() {}

    private static Itinerary create(Fields.Builder<Itinerary> values) {
        return new Itinerary(values.get(ID), values.get(RIDES));
    }
}
