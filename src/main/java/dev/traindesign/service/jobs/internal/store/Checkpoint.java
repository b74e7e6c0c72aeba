package dev.traindesign.service.jobs.internal.store;

import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A verified solution, ready to be stored, and the costs that led to it in this run. */
public record Checkpoint(
        String solution,
        BigDecimal cost,
        BigDecimal changeCost,
        BigDecimal lowerBound,
        BigDecimal undeliverableCost,
        List<CostPoint> costOverTime) {

    /** The history ends with the solution's own cost, whether or not the search had reported it. */
    public static Checkpoint of(Solution solution, List<CostPoint> history, BudgetUsed used) {
        Replanning changes = solution.replanning();
        CostPoint reached =
                CostPoint.at(used, solution.cost().total(), changes == null ? BigDecimal.ZERO : changes.changeCost());
        List<CostPoint> points = new ArrayList<>(history);
        if (points.isEmpty() || points.get(points.size() - 1).cost().compareTo(reached.cost()) != 0) {
            points.add(reached);
        }
        return new Checkpoint(
                StoredJson.writeSolution(solution),
                reached.cost(),
                reached.changeCost(),
                solution.lowerBound(),
                solution.undeliverableCost(),
                points);
    }
}
