package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.anneal.MoveParameters.TUNED;

import dev.traindesign.model.Plan;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.recreate.InsertionPrices;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.PlanMapper;
import dev.traindesign.solver.annealing.internal.state.Snapshot;

/** The plan that a search begins with: the start plan, if any, and every other block inserted where it costs least. */
public final class FirstPlan {
    private final SearchContext context;
    private final Budget budget;
    private final Draft draft;
    private final Recreation recreation;

    private FirstPlan(SearchContext context, Budget budget) {
        this.context = context;
        this.budget = budget;
        draft = context.newDraft();
        recreation = new Recreation(draft, context.scale(), new Rng(context.seed(-1)));
    }

    /** Feasible even if the budget ends on the way. */
    public static Snapshot build(SearchContext context, Start start, Budget budget) {
        FirstPlan first = new FirstPlan(context, budget);
        Plan plan = start.plan();
        if (plan != null) {
            PlanMapper.load(plan, start.pinnedTrains(), first.draft);
        }
        first.rescue(first.insertAll());
        first.tidy();
        return new Snapshot(first.draft);
    }

    /** Returns the blocks that found no way, though they might pay to carry. */
    private IntList insertAll() {
        IntList blocks = draft.problem.blocks;
        IntList left = new IntList();
        for (int i = 0; i < blocks.size() && !budget.isCutShort(); i++) {
            int block = blocks.get(i);
            if (draft.itineraries.isMissed(block) && !settleDirectly(block) && !settleWithinLimits(block, 1)) {
                settleWithinLimits(block, 0);
            }
            if (draft.itineraries.isWorthCarrying(block)) {
                left.add(block);
            }
        }
        return left;
    }

    /** New legs are discounted, since later blocks will share them, and a full train is split as a last resort. */
    private boolean settleDirectly(int block) {
        recreation.insertionPrices.reset(0.5, 0.2, (long) (2 * context.scale().split()));
        recreation.insertionPrices.barTurningAway();
        return settle(block);
    }

    private boolean settleWithinLimits(int block, double imbalanceShare) {
        recreation.insertionPrices.reset(1, imbalanceShare, InsertionPrices.PROHIBITIVE);
        return settle(block);
    }

    /** False if the way found at these prices breaks a limit or does not pay, so that others are worth trying. */
    private boolean settle(int block) {
        long before = draft.cost();
        recreation.insertAlone(block);
        return keepIfWithin(before);
    }

    /** Tries to fit missed blocks in by moving the blocks around them. */
    private void rescue(IntList blocks) {
        if (blocks.isEmpty()) {
            return;
        }
        Annealer annealer = new Annealer(draft, context.scale(), context.seed(-3));
        for (int i = 0; i < blocks.size() && !budget.isCutShort(); i++) {
            for (int attempt = 0; attempt < TUNED.rescues() && draft.itineraries.isMissed(blocks.get(i)); attempt++) {
                annealer.makeWay(blocks.get(i), 0);
                draft.commit();
            }
        }
    }

    /** Empty runs wait until every block is aboard: before that, the imbalances mean little. */
    private void tidy() {
        if (!budget.isCutShort()) {
            long before = draft.cost();
            recreation.tidyEverywhere();
            keepIfWithin(before);
        }
    }

    private boolean keepIfWithin(long cost) {
        boolean kept = draft.keepIfWithin(cost, 0);
        draft.commit();
        return kept;
    }
}
