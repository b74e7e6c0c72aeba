package dev.traindesign.solver.annealing.internal.anneal;

import dev.traindesign.model.Plan;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.recreate.InsertionPrices;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.PlanMapper;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** The plan that a search begins with: the start plan, if any, and every other block inserted where it costs least. */
public final class FirstPlan {
    private static final int RESCUES = 12;

    /** The labels that the searches for all blocks may come to before they are narrowed. */
    private static final double LABELS = 2e6;

    /** The plan, and the blocks that were not looked at before the budget ended. */
    public record Result(Snapshot plan, IntList unreached) {}

    private final SearchContext context;
    private final Budget budget;
    private final Draft draft;
    private final Problem problem;
    private final Recreation recreation;
    private final Rng rng;

    /** Whether a block may be carried at a loss, since later ones will share its legs. Only in a new plan with thick traffic. */
    private final boolean onCredit;

    private FirstPlan(SearchContext context, Budget budget, boolean onCredit, long seed) {
        this.context = context;
        this.budget = budget;
        this.onCredit = onCredit;
        draft = context.newDraft();
        problem = draft.problem;
        rng = new Rng(seed);
        recreation = new Recreation(draft, context.scale(), rng);
    }

    /** Feasible even if the budget ends on the way. */
    public static Result build(SearchContext context, Start start, Budget budget, long seed) {
        Plan plan = start.plan();
        FirstPlan first =
                new FirstPlan(context, budget, plan == null && context.problem().isThick(), seed);
        if (plan != null) {
            PlanMapper.load(plan, start.pinnedTrains(), first.draft);
        }
        IntList unreached = first.insertAll();
        first.rescue();
        first.tidy();
        return new Result(new Snapshot(first.draft), unreached);
    }

    /** Returns the blocks that there was no time for. */
    private IntList insertAll() {
        int[] blocks = problem.isThick() ? longestFirst() : byOrigin();
        IntList unreached = new IntList();
        for (int i = 0; i < blocks.length; i++) {
            if (!draft.itineraries.isMissed(blocks[i])) {
                continue;
            }
            if (budget.isCutShort()) {
                unreached.add(blocks[i]);
            } else if (draft.itineraries.isWorthCarrying(blocks[i])) {
                boolean isLate = problem.isLarge() && budget.spent(0) > 0.1 + 0.4 * i / blocks.length;
                insert(blocks[i], isLate || recreation.usualLabels() * blocks.length > LABELS);
            }
        }
        return unreached;
    }

    /** A station's blocks go together, since they share trains. The stations come in a random order. */
    private int[] byOrigin() {
        long salt = rng.nextLong();
        return sorted(block -> Rng.mix(salt + problem.demand.origin(block)));
    }

    private int[] sorted(IntToLongFunction key) {
        return IntStream.of(problem.blocks.toArray())
                .boxed()
                .sorted(Comparator.comparingLong(key::applyAsLong))
                .mapToInt(block -> block)
                .toArray();
    }

    /** The long ways lay down through trains, which the short ones then fill. */
    private int[] longestFirst() {
        long[] miles = new long[problem.demand.count()];
        for (int i = 0; i < problem.blocks.size() && !budget.isCutShort(); i++) {
            int block = problem.blocks.get(i);
            miles[block] =
                    problem.distances.to(problem.demand.destination(block)).miles(problem.demand.origin(block));
        }
        return sorted(block -> -miles[block]);
    }

    /** Each attempt is longer than the one before. The first may split a full train. */
    private void insert(int block, boolean inHaste) {
        double split = context.scale().split();
        boolean isThick = problem.isThick();
        recreation.scope.reset(true, false, isThick ? 0.5 : 0);
        if (isThick || inHaste) {
            recreation.scope.narrow(inHaste ? 2 : 1.2, inHaste ? 2 : 8);
        }
        // Where traffic is thick, short rides would use up the places on long trains.
        recreation.insertionPrices.reset(
                0.5, isThick ? 0.1 : 0.2, (long) (2 * split), isThick ? (long) (2 * split) : 0);
        if (!inHaste && settle(block)) {
            return;
        }
        recreation.insertionPrices.prohibitExcess();
        if (!settle(block) && isDear(block)) {
            recreation.scope.reset(true, true, 0);
            recreation.insertionPrices.reset(1, 0, InsertionPrices.PROHIBITIVE, 0);
            settle(block);
        }
    }

    /** Whether missing it costs enough for a long search now. The others wait for room on trains that pass. */
    private boolean isDear(int block) {
        return problem.demand.missed(block) - problem.leastCost(block)
                > 5 * context.scale().leg();
    }

    /** False if the way found breaks a limit or does not pay, so that another search is worth trying. */
    private boolean settle(int block) {
        long before = draft.cost();
        long imbalance = draft.balances.cost();
        long credit = onCredit ? (long) (2 * context.scale().leg()) : 0;
        recreation.insertAlone(block, credit);
        // Empty legs will mend the imbalances.
        credit += onCredit ? draft.balances.cost() - imbalance : 0;
        return keepIfWithin(before + credit) && !draft.itineraries.isMissed(block);
    }

    /** Tries to fit missed blocks in by moving the blocks around them, unless that takes the annealing's time. */
    private void rescue() {
        Annealer annealer = new Annealer(draft, context.scale(), rng.nextLong());
        for (int i = 0;
                i < problem.blocks.size() && !budget.isCutShort() && !(problem.isLarge() && budget.spent(0) > 0.1);
                i++) {
            int block = problem.blocks.get(i);
            for (int attempt = 0; attempt < RESCUES && draft.itineraries.isMissed(block) && isDear(block); attempt++) {
                annealer.makeWay(block, 0, false);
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
