package dev.traindesign.solver;

import dev.traindesign.model.Plan;
import java.time.Duration;
import java.util.Set;

/**
 * The best plan that a search found. It is feasible.
 *
 * @param unreachedBlocks the ids of the blocks that the search ended before looking at
 */
public record SearchResult(
        Plan plan, StopReason stopReason, long iterations, Duration elapsed, Set<String> unreachedBlocks) {
    public SearchResult {
        unreachedBlocks = Set.copyOf(unreachedBlocks);
    }

    public SearchResult(Plan plan, StopReason stopReason, long iterations, Duration elapsed) {
        this(plan, stopReason, iterations, elapsed, Set.of());
    }
}
