package dev.traindesign.solver.whatif;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.solver.replanning.Replan;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * An instance with and without a change. The caller searches both from one plan with the same parameters, so that both
 * gain alike from the further search, and then has them {@link #exchange} their plans.
 */
public record WhatIf(Instance base, Instance changed) {
    /** Of an average train's cost: more than retuning a train usually saves, and less than a change forces. */
    private static final BigDecimal PENALTY_SHARE = new BigDecimal("0.2");

    /** Repairs that only bring the plan's list of blocks up to date. */
    private static final Set<Repair.Code> RELISTING = Set.of(Repair.Code.BLOCK_ADDED, Repair.Code.BLOCK_DROPPED);

    /** A feasible plan for each instance. */
    public record Plans(Plan base, Plan changed) {}

    /** The change penalty with which a what-if alters few of a plan's trains. */
    public static BigDecimal defaultPenalty(Cost cost, int trains) {
        BigDecimal penalty = cost.total()
                .subtract(cost.missedCars())
                .multiply(PENALTY_SHARE)
                .divide(BigDecimal.valueOf(Math.max(1, trains)), new MathContext(2));
        return Decimals.plain(
                penalty.setScale(Decimals.MAX_PLACES, RoundingMode.DOWN).min(Decimals.LARGEST));
    }

    /** What the plan costs under the change, if it can still run as it is. It misses any block that the change adds. */
    public Optional<BigDecimal> costIfItHolds(Plan plan) {
        Replan repaired = Replan.prepare(changed, plan, List.of());
        return repaired.repairs().stream().allMatch(repair -> RELISTING.contains(repair.code()))
                ? cost(changed, planOf(repaired))
                : Optional.empty();
    }

    /**
     * Each side takes the other's plan, repaired if need be, for as long as that is cheaper. A plan for a restricted
     * instance also serves the unrestricted one at no more cost, so a restriction never ends as the cheaper side.
     */
    public Plans exchange(Plans found) {
        Plans plans = found;
        while (true) {
            Plan forChanged = cheaper(changed, plans.changed(), plans.base());
            Plans next = new Plans(cheaper(base, plans.base(), forChanged), forChanged);
            if (next.equals(plans)) {
                return plans;
            }
            plans = next;
        }
    }

    private static Plan cheaper(Instance instance, Plan own, Plan other) {
        Plan offered = planOf(Replan.prepare(instance, other, List.of()));
        BigDecimal ownCost = cost(instance, own).orElseThrow();
        return cost(instance, offered)
                        .filter(cost -> cost.compareTo(ownCost) < 0)
                        .isPresent()
                ? offered
                : own;
    }

    private static Plan planOf(Replan repaired) {
        return Objects.requireNonNull(repaired.start().plan());
    }

    /** Empty if the plan is not feasible, as a repaired one may be for want of times. */
    private static Optional<BigDecimal> cost(Instance instance, Plan plan) {
        return Optional.of(new Evaluator(instance).evaluate(plan))
                .filter(Evaluation::feasible)
                .map(evaluation -> evaluation.cost().total());
    }
}
