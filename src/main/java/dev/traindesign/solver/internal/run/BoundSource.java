package dev.traindesign.solver.internal.run;

import dev.traindesign.model.Plan;
import dev.traindesign.solver.Progress;
import java.math.BigDecimal;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * The lower bound beside a search, wherever it is proven. All that the two tell each other passes through here, so this
 * is also the place for prices that guide the search.
 */
public interface BoundSource {
    /** The best so far. Asked from any thread, and the search waits for it. */
    BigDecimal value();

    /** Gets each report of the search. The plan can be built only during the call. */
    default void searchReported(Progress progress, Supplier<Plan> bestPlan) {}

    /** Waits for the work that the bound still owes to a search that has made all its iterations. */
    default void await(BooleanSupplier stopRequested) {}
}
