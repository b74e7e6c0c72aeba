package dev.traindesign.solver.annealing;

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
import dev.traindesign.testing.RandomInstances;
import java.util.List;
import java.util.stream.IntStream;

/** An instance with the engine's parts set up on it, and the evaluator to hold them to. */
final class Rig {
    final Instance instance;
    final Setting setting;
    final Evaluator evaluator;

    Rig(Instance instance, long seed) {
        this.instance = instance;
        Network network = new Network(instance);
        setting = Setting.of(
                Problem.of(network, new CrewPaths(network)),
                Parameters.ofIterations(Algorithm.ANNEALING, 1, seed),
                Start.FROM_NOTHING);
        evaluator = new Evaluator(instance);
    }

    /** Rigs on awkward random instances of several sizes, all with something to carry. */
    static List<Rig> random(int count) {
        return IntStream.range(0, count)
                .mapToObj(seed -> new Rig(RandomInstances.of(seed, 4 + seed % 11, 3 + seed % 23), seed))
                .filter(rig -> !rig.setting.problem().blocks.isEmpty())
                .toList();
    }

    Draft firstPlan() {
        Draft draft = setting.newDraft();
        FirstPlan.build(setting, Start.FROM_NOTHING, new Budget(setting.parameters(), Monitor.NONE, () -> 0))
                .restore(draft);
        return draft;
    }

    /** A new draft after so many hot moves. */
    Annealer annealed(int stream, int moves) {
        Annealer annealer = new Annealer(setting.newDraft(), setting.scale(), setting.seed(stream));
        for (int i = 0; i < moves; i++) {
            annealer.move(setting.scale().leg());
            annealer.draft.commit();
        }
        return annealer;
    }

    Plan planOf(Draft draft) {
        return Plans.toPlan(new Snapshot(draft), setting.problem().network, Start.FROM_NOTHING);
    }

    /** The draft's cost is the evaluator's, and it counts an excess exactly when the evaluator finds a broken rule. */
    void assertAgrees(Draft draft) {
        Evaluation evaluation = evaluator.evaluate(planOf(draft));
        assertThat(setting.problem().prices.decimal(draft.cost()))
                .as(instance.name())
                .isEqualByComparingTo(evaluation.cost().total());
        assertThat(evaluation.feasible())
                .as("%s: %s", instance.name(), evaluation.violations())
                .isEqualTo(draft.excess() == 0);
    }

    void assertFeasible(Draft draft) {
        assertThat(draft.excess()).as(instance.name()).isZero();
        assertAgrees(draft);
    }
}
