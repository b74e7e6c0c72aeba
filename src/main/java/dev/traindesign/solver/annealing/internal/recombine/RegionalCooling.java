package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.recombine.RecombinationParameters.TUNED;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.Cooling;
import dev.traindesign.solver.annealing.internal.anneal.CoolingBudget;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/**
 * Cools one large plan on all threads at once. Each round deals its trains into regions, anneals each region's subproblem
 * on a thread of its own, and joins the subproblems again. The borders move from round to round.
 */
final class RegionalCooling {
    private final SearchContext context;
    private final List<ThreadBudget> budgets;
    private final SearchThreads threads;
    private final Rng rng;
    private final List<Cooling> coolings = new ArrayList<>();

    RegionalCooling(SearchContext context, List<ThreadBudget> budgets, SearchThreads threads) {
        this.context = context;
        this.budgets = budgets;
        this.threads = threads;
        rng = new Rng(context.seed(-2));
        budgets.forEach(budget -> coolings.add(context.newCooling()));
    }

    /** @param onRound is given the plan after each round */
    Snapshot cool(Snapshot origin, double from, Consumer<Snapshot> onRound) {
        List<CoolingBudget> coolingBudgets = budgets.stream()
                .map(budget -> new CoolingBudget(
                        budget, TUNED.regionalLength() * context.movesToAnneal() / budgets.size(), from))
                .toList();
        Draft draft = context.newDraft();
        origin.restore(draft);
        Snapshot plan = origin;
        while (coolingBudgets.stream().allMatch(coolingBudget -> coolingBudget.progress() < 1)
                && budgets.stream().noneMatch(ThreadBudget::isOver)) {
            Regions regions = new Regions(draft, budgets.size(), rng);
            long seed = rng.nextLong();
            AtomicBoolean roundOver = new AtomicBoolean();
            List<Subproblem> subproblems = threads.run(budgets.size(), number -> {
                Subproblem subproblem = new Subproblem(draft, regions, number);
                anneal(
                        new Annealer(subproblem.draft, context.scale(), Rng.mix(seed + number)),
                        number,
                        coolingBudgets.get(number),
                        roundOver);
                return subproblem;
            });
            Subproblem.join(subproblems, draft);
            plan = new Snapshot(draft);
            onRound.accept(plan);
        }
        return plan;
    }

    /** Unless the result must be repeatable, no thread waits for another: the first to finish ends the round. */
    private void anneal(Annealer annealer, int number, CoolingBudget coolingBudget, AtomicBoolean roundOver) {
        if (annealer.draft.problem.blocks.isEmpty()) {
            return;
        }
        ThreadBudget budget = budgets.get(number);
        long end = budget.moves()
                + (long) TUNED.movesPerBlockAndRound()
                        * context.problem().blocks.size()
                        / budgets.size();
        double until = Math.min(1, coolingBudget.progress() + 0.1);
        while (budget.moves() < end && coolingBudget.progress() < until && !budget.isOver() && !roundOver.get()) {
            coolings.get(number).step(annealer, budget, coolingBudget.progress());
        }
        roundOver.set(!budget.isRepeatable());
    }
}
