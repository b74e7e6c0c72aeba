package dev.traindesign.solver.paper;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** One run: Step 1, Algorithm 1 and FUSION. */
final class PaperSearch {
    private static final long REPORT_EVERY_NANOS = 20_000_000;

    /** FUSION saves much in little time, so a run that is cut short still gets this long for it. */
    private static final long FUSION_GRACE_NANOS = 50_000_000;

    /** After this many fruitless draws for each block, the plan is taken to have no neighbour. */
    private static final int DRAWS_PER_BLOCK = 100;

    private static final List<Neighbourhood> NEIGHBOURHOODS = List.of(Neighbourhood.values());

    private final Start start;
    private final Monitor monitor;
    private final Budget budget;
    private final Rng rng;
    private final Territory territory;
    private final List<LiveBlock> blocks;
    private final LivePlan plan;
    private final Distances distances;
    private final NewTrains newTrains;
    private final CrewSelection crewSelection;
    private final PlanConverter converter;
    private final Cooling cooling;

    private Snapshot best;
    private long iterations;
    private long reportedAt;
    private long interruptedAt;
    private StopReason stopReason = StopReason.COMPLETED;
    private boolean interrupted;
    private boolean graceSpent;

    PaperSearch(Instance instance, Parameters parameters, Start start, Monitor monitor, Budget budget) {
        this.start = start;
        this.monitor = monitor;
        this.budget = budget;
        rng = new Rng(parameters.seed());
        Territory territory = new Territory(instance);
        this.territory = territory;
        blocks = instance.blocks().stream()
                .map(block -> new LiveBlock(territory, block))
                .toList();
        plan = new LivePlan(territory, blocks);
        distances = new Distances(territory);
        newTrains = new NewTrains(territory, plan);
        crewSelection = new CrewSelection(territory, newTrains);
        List<Train> namedTrains = new ArrayList<>(start.earlierTrains());
        if (start.plan() != null) {
            namedTrains.addAll(start.plan().trains());
        }
        converter = new PlanConverter(territory, namedTrains);
        cooling = new Cooling(parameters, start.progress());
        if (start.plan() != null) {
            converter.fromPlan(start.plan()).restore(plan, blocks);
        }
        best = Snapshot.of(plan, blocks);
    }

    SearchResult run() {
        List<LiveBlock> deliverable = findShortestPaths();
        if (start.plan() == null) {
            assignTrains(deliverable);
        }
        keepAsBest();
        report();
        anneal(deliverable);
        best.restore(plan, blocks);
        new Fusion(territory, plan, newTrains, this::fusionMustEnd).run();
        keepAsBest();
        report();
        return new SearchResult(converter.toPlan(best), stopReason, iterations, budget.elapsed(), Set.of());
    }

    private List<LiveBlock> findShortestPaths() {
        // Blocks with one destination share a search.
        blocks.stream()
                .sorted(Comparator.comparingInt(block -> block.destination))
                .takeWhile(block -> !isInterrupted())
                .forEach(block -> block.shortestPath = distances.shortestPath(block));
        return blocks.stream().filter(block -> block.shortestPath.length > 0).toList();
    }

    private void assignTrains(List<LiveBlock> deliverable) {
        TrainAssignment assignment = new TrainAssignment(plan, crewSelection);
        TrainAssignment.inOrder(territory.network, deliverable).stream()
                .takeWhile(block -> !isInterrupted())
                .forEach(assignment::assign);
    }

    /** Algorithm 1. */
    private void anneal(List<LiveBlock> deliverable) {
        Neighbours neighbours =
                new Neighbours(plan, crewSelection, new RouteSearch(territory, plan, newTrains, distances, rng));
        double moneyPerUnit = territory.prices.decimal(1).doubleValue();
        long fruitless = 0;
        while (!cooling.isFrozen() && fruitless < (long) DRAWS_PER_BLOCK * deliverable.size() && !isOutOfBudget()) {
            reportIfDue();
            long before = plan.cost();
            LiveBlock block = deliverable.get(rng.below(deliverable.size()));
            if (!neighbours.move(block, NEIGHBOURHOODS.get(rng.below(NEIGHBOURHOODS.size())))) {
                fruitless++;
                continue;
            }
            fruitless = 0;
            double delta = (double) (plan.cost() - before) * moneyPerUnit;
            if (delta < 0 || rng.nextDouble() < StrictMath.exp(-delta / cooling.temperature())) {
                plan.commit();
            } else {
                plan.rollBack();
            }
            iterations++;
            boolean newBest = plan.cost() < best.cost();
            if (newBest) {
                keepAsBest();
            }
            cooling.countIteration(newBest);
        }
    }

    private void keepAsBest() {
        best = Snapshot.of(plan, blocks);
    }

    private boolean isOutOfBudget() {
        if (!isInterrupted() && budget.stopReason(iterations) == StopReason.MAX_ITERATIONS) {
            stopReason = StopReason.MAX_ITERATIONS;
        }
        return stopReason != StopReason.COMPLETED;
    }

    /** Whether the clock or the caller has ended the run. The iteration budget binds only Algorithm 1. */
    private boolean isInterrupted() {
        StopReason reason = interrupted ? null : budget.stopReason(-1);
        if (reason != null) {
            stopReason = reason;
            interrupted = true;
            interruptedAt = budget.elapsedNanos();
        }
        return interrupted;
    }

    private boolean fusionMustEnd() {
        graceSpent = graceSpent || (isInterrupted() && budget.elapsedNanos() - interruptedAt > FUSION_GRACE_NANOS);
        return graceSpent;
    }

    private void reportIfDue() {
        if (budget.elapsedNanos() - reportedAt >= REPORT_EVERY_NANOS) {
            report();
        }
    }

    private void report() {
        double spent = start.progress() + (1 - start.progress()) * budget.spent(iterations);
        Progress progress = new Progress(
                Math.max(spent, cooling.fraction()),
                iterations,
                budget.elapsed(),
                territory.prices.decimal(best.cost()),
                BigDecimal.ZERO,
                null);
        monitor.report(progress, () -> converter.toPlan(best));
        reportedAt = budget.elapsedNanos();
    }
}
