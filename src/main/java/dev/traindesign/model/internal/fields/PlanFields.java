package dev.traindesign.model.internal.fields;

import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import java.util.List;

/** The fields of a plan. */
public final class PlanFields {

    public static final Fields<Plan> ALL = new Fields<>(
            Plan.class,
            "The trains, and each block's rides. A solution is accepted in its place; its other fields are ignored.",
            PlanFields::create);

    public static final Field<Plan, List<Train>> TRAINS =
            ALL.add("trains", Plan::trains, new Kind.ListOf<>(TrainFields.ALL)).described("The trains");

    public static final Field<Plan, List<Itinerary>> BLOCKS = ALL.add(
                    "blocks", Plan::itineraries, new Kind.ListOf<>(ItineraryFields.ALL))
            .described("Every block of the instance, with its rides");

    private PlanFields() {}

    private static Plan create(Fields.Builder<Plan> values) {
        return new Plan(values.get(TRAINS), values.get(BLOCKS));
    }
}
