package dev.traindesign.solver;

import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where a search begins.
 *
 * @param plan a feasible plan that the result must be no worse than, or null to begin from nothing. Its times
 *     may be missing or clash
 * @param pinnedTrains the ids of the plan's trains that must keep their ids and routes
 * @param earlierTrains the trains that the change penalty measures against; one that is kept keeps its id
 * @param progress how far an interrupted run had come, from 0 to 1. The parameters then hold the budget that is left,
 *     and the search cools on from where that run was
 */
public record Start(@Nullable Plan plan, Set<String> pinnedTrains, List<Train> earlierTrains, double progress) {
    public static final Start FROM_NOTHING = new Start(null, Set.of(), List.of(), 0);

    public Start {
        pinnedTrains = Set.copyOf(pinnedTrains);
        earlierTrains = List.copyOf(earlierTrains);
    }

    /** Where the same search goes on, once it has come so far and has this plan. */
    public Start withProgress(double reached, @Nullable Plan best) {
        return new Start(best, pinnedTrains, earlierTrains, reached);
    }
}
