package dev.traindesign.solver.annealing;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.util.Objects;

/** The default algorithm. */
public final class AnnealingSolver implements Solver {
    @Override
    public SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor) {
        Budget budget = new Budget(parameters, monitor, System::nanoTime);
        Network network = new Network(instance);
        Problem problem = new Problem(network, new CrewPaths(network));
        long penalty = problem.prices.scaled(Objects.requireNonNullElse(parameters.changePenalty(), BigDecimal.ZERO));
        Draft draft = new Draft(
                problem,
                EarlierTrains.of(
                        network, start.earlierTrains(), start.earlierTrains().isEmpty() ? 0 : penalty));
        Plan plan = start.plan();
        if (plan != null) {
            Plans.load(plan, start.pinnedTrains(), draft);
        }
        CostScale scale = CostScale.of(problem);
        Annealer annealer = new Annealer(draft, scale, parameters.seed());
        for (int i = 0; i < problem.blocks.size() && budget.stopReason(0) == null; i++) {
            annealer.insertStrictly(problem.blocks.get(i));
        }
        long reportDue = 0;
        StopReason reason = problem.blocks.isEmpty() ? StopReason.COMPLETED : null;
        while (reason == null) {
            double progress = start.progress() + (1 - start.progress()) * budget.spent(annealer.moves());
            if (budget.elapsedNanos() >= reportDue) {
                reportDue = budget.elapsedNanos() + 50_000_000;
                Snapshot best = annealer.best();
                monitor.report(
                        new Progress(
                                progress,
                                annealer.moves(),
                                budget.elapsed(),
                                problem.prices.decimal(best.cost() - best.changeCost()),
                                problem.prices.decimal(best.changeCost())),
                        () -> Plans.toPlan(best, network, start));
            }
            annealer.move(scale.hot() * StrictMath.pow(scale.cold() / scale.hot(), progress));
            reason = budget.stopReason(annealer.moves());
        }
        return new SearchResult(
                Plans.toPlan(annealer.best(), network, start), reason, annealer.moves(), budget.elapsed());
    }
}
