package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Train;
import java.util.List;

/** The fields of a train. */
public final class TrainFields {

    public static final Fields<Train> ALL =
            new Fields<>(Train.class, "A chain of legs, each over one crew segment.", TrainFields::create);

    public static final Field<Train, String> ID =
            ALL.add("id", Train::id, Kind.TEXT).described("The train's id").forExample("t1");

    public static final Field<Train, List<String>> ROUTE = ALL.add(
                    "route", Train::route, new Kind.ListOf<>(Kind.STATION))
            .described("The ids of the stations it passes, in order");

    public static final Field<Train, List<Integer>> CREW_CHANGES = ALL.add(
                    "crewChanges", Train::crewChanges, new Kind.ListOf<>(Kind.WHOLE))
            .described("The positions in the route, from 0, at which one leg ends and the next begins")
            .orElse(List.of())
            .alwaysWritten();

    public static final Field<Train, List<Integer>> DEPARTURE_MINUTES = ALL.add(
                    "departureMinutes", Train::departureMinutes, new Kind.ListOf<>(Kind.WHOLE))
            .described("When it enters each link of its route (minutes from the start of the cycle in which it leaves)")
            .orElse(List.of())
            .timed();

    private TrainFields() {}

    private static Train create(Fields.Builder<Train> values) {
        return new Train(values.get(ID), values.get(ROUTE), values.get(CREW_CHANGES), values.get(DEPARTURE_MINUTES));
    }

    /** A new train, with nothing else decided. */
    public static Train train(String id, List<String> route, List<Integer> crewChanges) {
        return ALL.builder()
                .set(ID, id)
                .set(ROUTE, route)
                .set(CREW_CHANGES, crewChanges)
                .build();
    }
}
