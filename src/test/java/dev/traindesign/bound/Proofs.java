package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Bounds and plans on budgets of work, so that tests repeat exactly. */
public final class Proofs {
    public record Proof(List<LowerBound> bounds, LowerBound.State state) {
        public BigDecimal value() {
            return bounds.get(bounds.size() - 1).value();
        }
    }

    private Proofs() {}

    public static Proof of(Instance instance, long steps) {
        return of(instance, Tightening.heapBytes(instance), steps);
    }

    public static Proof of(Instance instance, long heapBytes, long steps) {
        List<LowerBound> bounds = new ArrayList<>();
        return new Proof(bounds, Tightening.run(instance, heapBytes, new WorkMeter(() -> false, steps), bounds::add));
    }

    public static Plan annealed(Instance instance, long iterations) {
        return Solvers.of(Algorithm.ANNEALING)
                .solve(
                        instance,
                        Parameters.ofIterations(Algorithm.ANNEALING, iterations, 1),
                        Start.FROM_NOTHING,
                        Monitor.NONE)
                .plan();
    }

    public static BigDecimal feasibleCost(Instance instance, Plan plan) {
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        assertThat(evaluation.violations()).as(instance.name()).isEmpty();
        return evaluation.cost().total();
    }
}
