package dev.traindesign.solver;

import dev.traindesign.model.Faults;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.solver.internal.parameters.ParameterRules;
import dev.traindesign.solver.internal.parameters.ParameterValues;
import dev.traindesign.solver.internal.run.LocalBound;
import dev.traindesign.solver.internal.run.SolveRun;
import dev.traindesign.solver.replanning.Replan;

/**
 * The library's front door: searches for a plan, proves a lower bound beside it, and has the evaluator check the plan.
 *
 * <pre>{@code
 * Parameters parameters = Parameters.builder().timeLimitSeconds(10).build();
 * Solution solution = TrainDesigner.solve(instance, parameters).solution();
 * }</pre>
 */
public final class TrainDesigner {
    private TrainDesigner() {}

    public static SolveResult solve(Instance instance, Parameters parameters) {
        return solve(instance, parameters, Replan.FROM_NOTHING, Monitor.NONE);
    }

    /**
     * Returns when the budget is spent, the target gap is proven or the monitor asks to stop. A search that ends at its
     * iteration limit, and has no time limit or target gap, gives the same solution every time, bound included.
     *
     * @param replan from {@link Replan#prepare}, or {@link Replan#FROM_NOTHING}
     * @throws InvalidInputException if the parameters do not suit the instance or the start
     */
    public static SolveResult solve(Instance instance, Parameters parameters, Replan replan, Monitor monitor) {
        check(ParameterValues.of(parameters), replan.start());
        try (LocalBound bound = new LocalBound(instance, parameters, 1)) {
            return new SolveRun(instance, parameters, replan, bound).solve(monitor);
        }
    }

    /** The record's constructor checks nothing, and its builder knows no start. */
    private static void check(ParameterValues given, Start start) {
        Faults faults = new Faults();
        ParameterRules rules = new ParameterRules(faults);
        rules.check(given, ParameterRules.MOST_LOCAL_THREADS);
        rules.checkStart(given, start.plan() != null, !start.pinnedTrains().isEmpty());
        faults.throwIfAny();
    }
}
