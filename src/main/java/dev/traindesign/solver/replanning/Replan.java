package dev.traindesign.solver.replanning;

import dev.traindesign.evaluation.PlanRepair;
import dev.traindesign.evaluation.TrainMatching;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The start of a search, made from an earlier plan and pins. The same input always gives the same start.
 *
 * @param repairs what was changed in the earlier plan to make it feasible
 */
public record Replan(Start start, List<Repair> repairs) {
    public static final Replan FROM_NOTHING = new Replan(Start.FROM_NOTHING, List.of());

    public Replan {
        repairs = List.copyOf(repairs);
    }

    /**
     * Takes any start plan, however broken.
     *
     * @throws InvalidInputException with every pin that cannot hold
     */
    public static Replan prepare(Instance instance, @Nullable Plan startPlan, List<Pin> pins) {
        return prepare(instance, startPlan, pins, Long.MAX_VALUE);
    }

    /** With a limit on its work, as {@link PlanRepair#PlanRepair(Instance, long)} has. */
    public static Replan prepare(Instance instance, @Nullable Plan startPlan, List<Pin> pins, long mostSteps) {
        if (startPlan == null && pins.isEmpty()) {
            return FROM_NOTHING;
        }
        PlanRepair repair = new PlanRepair(instance, mostSteps);
        Map<String, Train> pinned = new Pins(instance, startPlan, repair).hold(pins);
        // With no start plan, the pinned trains stand for one.
        PlanRepair.Repaired repaired = repair.repair(
                startPlan != null
                        ? (instance.timing() == null ? startPlan.withoutTimes() : startPlan)
                        : Plan.empty(instance).withTrains(List.copyOf(pinned.values())));
        return new Replan(new Start(repaired.plan(), pinned.keySet(), repaired.earlierTrains(), 0), repaired.repairs());
    }

    /**
     * Adds to a solution of this search how it stands to the start.
     *
     * @throws IllegalStateException if it has lost a pinned train, which is a fault of the search
     */
    public Solution describe(Solution solution, @Nullable BigDecimal changePenalty) {
        Plan from = start.plan();
        if (from == null) {
            return solution;
        }
        List<Train> trains = solution.plan().trains();
        // A pinned train that had no times may have been given some.
        Set<Train> present = new HashSet<>(trains);
        trains.forEach(train -> present.add(train.withoutTimes()));
        List<String> pinned = new ArrayList<>();
        for (Train train : from.trains()) {
            if (start.pinnedTrains().contains(train.id())) {
                if (!present.contains(train)) {
                    throw new IllegalStateException("The search altered the pinned train " + train.id() + ".");
                }
                pinned.add(train.id());
            }
        }
        TrainMatching matching = new TrainMatching(start.earlierTrains(), trains);
        return solution.withReplanning(new Replanning(
                matching.kept(),
                matching.altered(),
                Objects.requireNonNullElse(changePenalty, BigDecimal.ZERO),
                pinned,
                repairs));
    }
}
