package dev.traindesign.solver.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;

/** Runs the engine on an iteration budget. */
final class Searches {
    private Searches() {}

    static Parameters parameters(long iterations, long seed, int threads, BigDecimal changePenalty) {
        return new Parameters(
                Algorithm.ANNEALING, null, iterations, seed, threads, null, null, changePenalty, null, null, null);
    }

    static SearchResult search(Instance instance, long iterations, long seed, int threads) {
        return search(instance, parameters(iterations, seed, threads, BigDecimal.ZERO), Start.FROM_NOTHING);
    }

    static SearchResult search(Instance instance, Parameters parameters, Start start) {
        return new AnnealingSolver().solve(instance, parameters, start, Monitor.NONE);
    }

    /** Fails unless the plan is feasible. */
    static BigDecimal cost(Instance instance, Plan plan) {
        Evaluation evaluation = new Evaluator(instance).evaluate(plan);
        assertThat(evaluation.violations()).as(instance.name()).isEmpty();
        return evaluation.cost().total();
    }
}
