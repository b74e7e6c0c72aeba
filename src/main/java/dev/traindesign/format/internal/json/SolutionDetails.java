package dev.traindesign.format.internal.json;

import dev.traindesign.format.SolutionBlockJson;
import dev.traindesign.format.SolutionJson;
import dev.traindesign.format.SolutionTrainJson;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import java.util.Map;
import java.util.Set;

/** What a solution says beyond its plan. A solution is accepted in a plan's place, and these fields are then ignored. */
final class SolutionDetails {

    private static final Map<Class<?>, Class<?>> IN_A_SOLUTION = Map.of(
            Plan.class, SolutionJson.class,
            Train.class, SolutionTrainJson.class,
            Itinerary.class, SolutionBlockJson.class,
            Ride.class, SolutionBlockJson.SolutionRideJson.class);

    private SolutionDetails() {}

    /** The names that a solution has where a plan has a record of this class. */
    static Set<String> of(Class<?> type) {
        Class<?> detailed = IN_A_SOLUTION.get(type);
        return detailed == null ? Set.of() : Set.copyOf(RecordShape.of(detailed).names());
    }
}
