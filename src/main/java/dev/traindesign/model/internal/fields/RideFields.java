package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Ride;

/** The fields of a ride. */
public final class RideFields {

    public static final Fields<Ride> ALL = new Fields<>(Ride.class, "A block's stay on one train.", RideFields::create);

    public static final Field<Ride, String> TRAIN =
            ALL.add("train", Ride::train, Kind.TEXT).described("The train's id").forExample("t1");

    public static final Field<Ride, Integer> PICKUP_INDEX = ALL.add("pickupIndex", Ride::pickupIndex, Kind.WHOLE)
            .described("The position in the train's route, from 0, at which the block is picked up");

    public static final Field<Ride, Integer> SET_OUT_INDEX = ALL.add("setOutIndex", Ride::setOutIndex, Kind.WHOLE)
            .described("The later position at which it is set out");

    private RideFields() {}

    private static Ride create(Fields.Builder<Ride> values) {
        return new Ride(values.get(TRAIN), values.get(PICKUP_INDEX), values.get(SET_OUT_INDEX));
    }
}
