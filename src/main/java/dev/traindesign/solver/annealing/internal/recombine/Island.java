package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.recombine.RecombinationParameters.TUNED;

import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.Cooling;
import dev.traindesign.solver.annealing.internal.anneal.CoolingBudget;
import dev.traindesign.solver.annealing.internal.anneal.FirstPlan;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's search. It anneals several plans, then improves them by trials, taking regions from
 * each other and from the other threads' plans. Each comes out right in some places, and so the best collects them all.
 */
final class Island {
    private static final Comparator<Snapshot> BY_COST = Comparator.comparingLong(Snapshot::cost);

    private final int number;
    private final SearchContext context;
    private final ThreadBudget budget;
    private final Migration migration;
    private final Annealer annealer;
    private final Draft draft;
    private final Rng rng;
    private final Cooling cooling;
    private final Perturbation perturbation;

    /** Cheapest first. */
    private final List<Snapshot> plans = new ArrayList<>();

    private volatile Snapshot best;

    Island(int number, SearchContext context, ThreadBudget budget, Migration migration, Snapshot origin) {
        this.number = number;
        this.context = context;
        this.budget = budget;
        this.migration = migration;
        best = origin;
        draft = context.newDraft();
        annealer = new Annealer(draft, context.scale(), context.seed(number));
        rng = annealer.rng;
        cooling = context.newCooling();
        perturbation = new Perturbation(annealer, context.newDraft(), context.scale(), budget, cooling.cold());
    }

    Snapshot best() {
        return best;
    }

    /**
     * Searches until the budget ends.
     *
     * @param cooled plans that need no more annealing
     */
    void search(List<Snapshot> cooled, Start start, Budget whole) {
        boolean given = start.plan() != null;
        Snapshot origin = best;
        cooled.forEach(this::add);
        // Where room is scarce an annealing stays near its first plan, so each gets another.
        Supplier<Snapshot> origins = () -> given || context.problem().isLarge()
                ? origin
                : FirstPlan.build(context, start, whole, rng.nextLong()).plan();
        double from = start.progress();
        Snapshot earlierBest = null;
        while (!budget.isOver()) {
            anneal(origins, from);
            if (given && earlierBest == null) {
                add(origin);
            }
            improve(earlierBest);
            earlierBest = best;
            plans.clear();
            from = 0;
        }
    }

    /** Anneals plans for as long as that leaves enough of the budget to improve them. */
    private void anneal(Supplier<Snapshot> origins, double progress) {
        double until = budget.spent() + TUNED.annealingShare() * (1 - budget.spent());
        // What one more plan would take, judged by the moves made so far.
        double last = budget.spent() * context.movesToAnneal() / Math.max(1, budget.moves());
        while (plans.isEmpty() || (hasRoom() && budget.spent() + last <= (isAlone() ? 1 - last / 2 : until))) {
            CoolingBudget coolingBudget =
                    new CoolingBudget(budget, context.movesToAnneal(), plans.isEmpty() ? progress : 0);
            origins.get().restore(draft);
            cooling.run(annealer, budget, coolingBudget, Cooling.alone(draft), best.cost(), plan -> best = plan);
            add(new Snapshot(draft));
            migration.show(number, plans);
            last = coolingBudget.taken();
        }
    }

    private boolean hasRoom() {
        return !budget.isOver()
                && (plans.size() < 4 || plans.size() * draft.problem.blocks.size() < TUNED.mostItineraries());
    }

    private boolean isAlone() {
        return plans.size() == 1 && !migration.hasOthers();
    }

    /**
     * Ends when the plans have stopped improving. The best of earlier rounds joins late, or its regions would crowd out
     * the new ones before those had been worked on.
     */
    private void improve(@Nullable Snapshot earlierBest) {
        double begun = budget.spent();
        Snapshot waiting = earlierBest;
        long lastGain = budget.moves();
        while (!budget.isOver()) {
            double progress = (budget.spent() - begun) / (1 - begun);
            boolean stale = budget.moves() - lastGain > TUNED.patience() * context.movesToAnneal();
            if (waiting != null && (stale || progress > TUNED.lateAt())) {
                if (!plans.contains(waiting)) {
                    add(waiting);
                }
                waiting = null;
                lastGain = budget.moves();
            } else if (stale && progress < TUNED.lateAt()) {
                return;
            }
            long leader = plans.get(0).cost();
            improveOne(progress);
            if (plans.get(0).cost() < leader) {
                lastGain = budget.moves();
            }
        }
    }

    /** As the budget runs out, only the cheaper plans are worked on; any may give a region. */
    private void improveOne(double progress) {
        List<Snapshot> donors = migration.shownTo(number);
        if (progress > TUNED.lateAt()) {
            donors.stream()
                    .min(BY_COST)
                    .filter(plan -> plan.cost() < plans.get(0).cost())
                    .ifPresent(this::replaceDearest);
        }
        int contenders = (int) Math.ceil(plans.size() * (1 - progress));
        int index = rng.below(Math.max(1, contenders));
        Snapshot plan = plans.remove(index);
        donors.addAll(plans);
        donors.remove(plan);
        plan.restore(draft);
        int count = 2 + draft.problem.blocks.size() / 100;
        if (donors.isEmpty() || rng.chance(TUNED.kickShare() + 1.0 / (1 + donors.size()))) {
            perturbation.kick(count);
        } else {
            perturbation.crossWith(donors.get(rng.below(donors.size())), count);
        }
        if (draft.cost() < plan.cost()) {
            add(new Snapshot(draft));
            migration.show(number, plans);
        } else {
            plans.add(index, plan);
        }
    }

    private void replaceDearest(Snapshot plan) {
        plans.remove(plans.size() - 1);
        add(plan);
    }

    private void add(Snapshot plan) {
        plans.add(plan);
        plans.sort(BY_COST);
        if (plan.cost() < best.cost()) {
            best = plan;
        }
    }
}
