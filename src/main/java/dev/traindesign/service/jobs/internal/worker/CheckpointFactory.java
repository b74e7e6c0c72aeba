package dev.traindesign.service.jobs.internal.worker;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.evaluation.Solutions;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.service.jobs.internal.store.BudgetUsed;
import dev.traindesign.service.jobs.internal.store.Checkpoint;
import dev.traindesign.service.jobs.internal.store.CostPoint;
import dev.traindesign.service.jobs.internal.store.StoredJson;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.replanning.Replan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts one run's plans through the evaluator, and readies them for the database. */
final class CheckpointFactory {

    private final Solutions solutions;
    private final Replan replan;
    private final @Nullable BigDecimal changePenalty;
    private final BigDecimal paperBound;
    private BigDecimal lowerBound;

    CheckpointFactory(Instance instance, Replan replan, Parameters parameters) {
        this.replan = replan;
        solutions = new Solutions(instance);
        changePenalty = parameters.changePenalty();
        paperBound = PaperBound.of(instance).total();
        lowerBound = QuickBound.of(instance);
    }

    void tighten(BigDecimal provenBound) {
        lowerBound = lowerBound.max(provenBound);
    }

    /** The highest cost that is proven to be within the avoidable gap. */
    BigDecimal costWithin(double gapPercent) {
        BigDecimal avoidable = lowerBound.subtract(solutions.undeliverableCost());
        return lowerBound.add(avoidable
                .max(BigDecimal.ZERO)
                .multiply(BigDecimal.valueOf(gapPercent))
                .movePointLeft(2));
    }

    /** @throws IllegalStateException if the plan breaks a rule or a pin */
    Checkpoint of(SearchTask.Snapshot snapshot, BudgetUsed used) {
        Solution solution = replan.describe(
                solutions.of(snapshot.plan(), lowerBound, paperBound, snapshot.unreachedBlocks()), changePenalty);
        Replanning changes = solution.replanning();
        CostPoint reached =
                CostPoint.at(used, solution.cost().total(), changes == null ? BigDecimal.ZERO : changes.changeCost());
        List<CostPoint> points = new ArrayList<>(snapshot.costOverTime());
        if (points.isEmpty() || points.get(points.size() - 1).cost().compareTo(reached.cost()) != 0) {
            points.add(reached);
        }
        return new Checkpoint(
                StoredJson.writeSolution(solution),
                reached.cost(),
                reached.changeCost(),
                lowerBound,
                solution.undeliverableCost(),
                points);
    }
}
