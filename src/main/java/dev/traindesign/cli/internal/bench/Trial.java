package dev.traindesign.cli.internal.bench;

import dev.traindesign.format.ParametersJson;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One search of a benchmark, in a form that can be handed to another JVM.
 *
 * @param undeliverable the blocks that no plan can carry
 */
record Trial(ParametersJson parameters, @Nullable Double stopAfterSeconds, List<String> undeliverable) {
    record Outcome(Plan plan, Measurement measurement) {}

    Outcome run(Instance instance, BooleanSupplier interrupted) {
        Parameters resolved = parameters.toParameters();
        Solver solver = Solvers.of(resolved.algorithm());
        Set<String> excused = new HashSet<>(undeliverable);
        for (Block block : instance.blocks()) {
            if (block.startsAtDestination()) {
                excused.add(block.id());
            }
        }
        TrialMonitor stopwatch = new TrialMonitor(excused, stopAfterSeconds, interrupted, System::nanoTime);
        SearchResult result = solver.solve(instance, resolved, Start.FROM_NOTHING, stopwatch);
        return new Outcome(result.plan(), stopwatch.finish(result, resolved.timeLimitSeconds()));
    }
}
