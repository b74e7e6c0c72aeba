package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.solver.internal.run.BoundSource;
import java.math.BigDecimal;

/** A run's bound. Any node may prove it, and the worker brings it here, so that the search never asks the database. */
final class JobBound implements BoundSource {
    private volatile BigDecimal best = BigDecimal.ZERO;

    synchronized void raise(BigDecimal proven) {
        best = best.max(proven);
    }

    @Override
    public BigDecimal value() {
        return best;
    }
}
