package dev.traindesign.solver;

import dev.traindesign.model.Plan;
import java.util.function.Supplier;

/** The caller's view of a running search, and its way to end it. */
public interface Monitor {
    Monitor NONE = new Monitor() {};

    /** Asked very often, from any of the search's threads: it should only read a flag. */
    default boolean stopRequested() {
        return false;
    }

    /** Whether {@link TrainDesigner} should put the gap in its reports, which takes some work beside the search. */
    default boolean wantsGap() {
        return false;
    }

    /**
     * Told of the first plan, then every few hundredths of a second, on the thread that called the solver. The search
     * waits for it, so slow work belongs on another thread.
     *
     * @param bestPlan builds the best plan so far; valid only during this call
     */
    default void report(Progress progress, Supplier<Plan> bestPlan) {}
}
