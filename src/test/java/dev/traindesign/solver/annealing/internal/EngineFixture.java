package dev.traindesign.solver.annealing.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.FirstPlan;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.PlanMapper;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import dev.traindesign.testing.RandomInstances;
import java.util.List;
import java.util.stream.IntStream;

/** An instance with the engine's parts set up on it, and the evaluator to hold them to. */
public final class EngineFixture {
    public final Instance instance;
    public final SearchContext context;
    final Evaluator evaluator;

    public EngineFixture(Instance instance, long seed) {
        this.instance = instance;
        Network network = new Network(instance);
        context = SearchContext.of(
                new Problem(network, new CrewPaths(network)),
                Parameters.ofIterations(Algorithm.ANNEALING, 1, seed),
                Start.FROM_NOTHING);
        evaluator = new Evaluator(instance);
    }

    /** Fixtures on awkward random instances of several sizes, all with something to carry. A third have own rules. */
    public static List<EngineFixture> random(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> new EngineFixture(
                        seed % 3 == 2
                                ? RandomInstances.withOwnRules(seed, 4 + seed % 11, 3 + seed % 23)
                                : RandomInstances.of(seed, 4 + seed % 11, 3 + seed % 23),
                        seed))
                .filter(fixture -> !fixture.context.problem().blocks.isEmpty())
                .toList();
    }

    public Draft firstPlan() {
        Draft draft = context.newDraft();
        FirstPlan.build(
                        context,
                        Start.FROM_NOTHING,
                        new Budget(context.parameters(), Monitor.NONE, () -> 0),
                        context.seed(-1))
                .plan()
                .restore(draft);
        return draft;
    }

    /** A new draft after so many hot moves. */
    public Annealer annealed(int stream, int moves) {
        Annealer annealer = new Annealer(context.newDraft(), context.scale(), context.seed(stream));
        for (int i = 0; i < moves; i++) {
            annealer.iterate(context.scale().leg());
            annealer.draft.commit();
        }
        return annealer;
    }

    public Plan planOf(Draft draft) {
        return PlanMapper.toPlan(new Snapshot(draft), context.problem().network, Start.FROM_NOTHING);
    }

    /** The draft's cost is the evaluator's, and it counts an excess exactly when the evaluator finds a broken rule. */
    public void assertAgrees(Draft draft) {
        Evaluation evaluation = evaluator.evaluate(planOf(draft));
        assertThat(context.problem().prices.decimal(draft.cost()))
                .as(instance.name())
                .isEqualByComparingTo(evaluation.cost().total());
        assertThat(evaluation.feasible())
                .as("%s: %s", instance.name(), evaluation.violations())
                .isEqualTo(draft.excess() == 0);
    }

    public void assertFeasible(Draft draft) {
        assertThat(draft.excess()).as(instance.name()).isZero();
        assertAgrees(draft);
    }
}
