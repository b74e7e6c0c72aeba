package dev.traindesign.solver.annealing;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.recombine.AnnealingRun;
import java.util.Objects;
import java.util.stream.Collectors;

/** The default algorithm. */
public final class AnnealingSolver implements Solver {
    @Override
    public SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor) {
        Budget budget = new Budget(parameters, monitor, System::nanoTime);
        Network network = new Network(instance);
        CrewPaths paths = CrewPaths.unless(budget::isCutShort, network).orElse(null);
        if (paths == null) {
            return new SearchResult(
                    Objects.requireNonNullElseGet(start.plan(), () -> Plan.empty(instance)),
                    Objects.requireNonNull(budget.stopReason(0)),
                    0,
                    budget.elapsed(),
                    instance.blocks().stream().map(Block::id).collect(Collectors.toSet()));
        }
        SearchContext context = SearchContext.of(new Problem(network, paths), parameters, start);
        return new AnnealingRun(context, start, monitor, budget).run();
    }
}
