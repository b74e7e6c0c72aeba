package dev.traindesign.solver.internal.run;

import dev.traindesign.bound.BackgroundBound;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** A bound that is proven in this JVM, for one search, until it is closed. */
public final class LocalBound implements BoundSource, AutoCloseable {
    private final BackgroundBound bound;

    /** Such a run gives the same solution every time, bound included. */
    private final boolean repeatable;

    /** It leaves the cores to so many searches with these parameters, which run at once. */
    public LocalBound(Instance instance, Parameters parameters, int searches) {
        boolean hasTarget = parameters.targetGapPercent() != null;
        repeatable = parameters.maxIterations() != null && parameters.timeLimitSeconds() == null && !hasTarget;
        bound = repeatable
                ? BackgroundBound.repeatable(instance, Objects.requireNonNull(parameters.maxIterations()))
                : BackgroundBound.beside(instance, searches * parameters.threads(), hasTarget);
    }

    @Override
    public BigDecimal value() {
        return bound.value();
    }

    @Override
    public void searchReported(Progress progress, Supplier<Plan> bestPlan) {
        bound.search()
                .report(progress.elapsed().toMillis() / 1e3, progress.bestCost().add(progress.changeCost()));
    }

    @Override
    public void await(BooleanSupplier stopRequested) {
        if (repeatable) {
            bound.await(stopRequested);
        }
    }

    @Override
    public void close() {
        bound.close();
    }
}
