package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.anneal.MoveParameters.TUNED;
import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.CostScale;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.InsertionPrices;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.recreate.Rechainer;
import dev.traindesign.solver.annealing.internal.recreate.Recreation;
import dev.traindesign.solver.annealing.internal.ruin.MissedBlocks;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.ruin.Ruins;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.stream.IntStream;

/** One thread's moves on a draft, accepted by the Metropolis rule. Between moves the draft is always feasible. */
public final class Annealer {
    /** Quantiles of the exponential distribution: the rise that a move is allowed, in temperatures. */
    private static final double[] RISES = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    public final Draft draft;
    public final Rng rng;
    public final Move move;
    public final Ruins ruins;

    /** The stations that moves begin at. While there are none, they begin anywhere. */
    public final IntSet focus = new IntSet();

    private final Problem problem;
    private final CostScale scale;
    private final MoveEffort effort;

    /** From 0 to 1: how much moves give up in thoroughness, because many small blocks make searches long. */
    private final double haste;

    private final InsertionPrices insertionPrices;
    private final Rechainer rechainer;
    private final Recreation recreation;
    private final MissedBlocks missed;

    public Annealer(Draft draft, CostScale scale, long seed) {
        this.draft = draft;
        this.scale = scale;
        problem = draft.problem;
        haste = problem.isThick() ? StrictMath.pow(problem.demand.smallShare, 3) : 0;
        effort = MoveEffort.of(problem);
        rng = new Rng(seed);
        recreation = new Recreation(draft, scale, rng);
        move = recreation.move;
        insertionPrices = recreation.insertionPrices;
        rechainer = recreation.rechainer;
        ruins = new Ruins(draft, recreation, rng);
        missed = new MissedBlocks(draft);
    }

    /** Tries to fit a missed block in by moving the blocks in its way. Others that would share the way may come along. */
    void makeWay(int block, long allowance, boolean bundles) {
        move.clear();
        move.takeUrgent(block);
        if (bundles) {
            missed.takeSharingWay(block, move, rng);
        }
        // Trading one missed block for another moves the cost in steps far larger than a leg.
        double heat = Math.max(1, problem.demand.missed(block) / (TUNED.legsPerMiss() * scale.leg()));
        int mark = draft.mark();
        long before = draft.cost();
        long missedBefore = draft.itineraries.missedCost();
        if (attempt(ruins.bottleneck, problem.demand.origin(block), (long) (heat * (double) allowance))) {
            // Only the misses run hot, or dear ones would melt the rest of the plan.
            long missedRise = Math.max(0, draft.itineraries.missedCost() - missedBefore);
            draft.keepIfWithin(before + allowance + missedRise, mark);
        }
    }

    /** One ruin and recreation, and a few rechainings. The caller commits. */
    public void iterate(double temperature) {
        int block = focus.size() == 0 && rng.chance(TUNED.missedBlockChance()) ? missed.draw(rng) : NONE;
        if (block != NONE && move.isWorthTrying(block, rng)) {
            makeWay(block, allowance(temperature), rng.chance(TUNED.bundleChance()));
        } else {
            boolean revives = draft.kept.isPriced() && rng.chance(TUNED.earlierTrainChance());
            ruinAndRecreate(revives ? ruins.earlierTrain : ruins.draw(), allowance(temperature));
        }
        for (int i = 0; i < effort.rechainings(); i++) {
            int mark = draft.mark();
            if (rechainer.tryAt(someStation(), allowance(temperature))) {
                draft.keepIfWithin(Long.MAX_VALUE, mark);
            }
        }
    }

    /** Whether the move was kept. */
    public boolean ruinAndRecreate(Ruin ruin, long allowance) {
        move.clear();
        return attempt(ruin, someStation(), allowance);
    }

    private boolean attempt(Ruin ruin, int station, long allowance) {
        int mark = draft.mark();
        long threshold = draft.cost() + allowance;
        long imbalance = draft.balances.cost();
        drawPricesAndScope(ruin);
        ruins.apply(ruin, station, effort.mostBlocksDrawn());
        boolean done = recreation.apply(threshold, imbalance, TUNED.likelyExtra());
        return draft.keepIfWithin(done ? threshold : Long.MIN_VALUE, mark);
    }

    /** A missed block's search is never narrowed. */
    private void drawPricesAndScope(Ruin ruin) {
        // Rechaining can often mend an excess, for about the price of a split.
        long excessPrice = rng.chance(TUNED.strictChance() + haste * TUNED.hastyStrictChance())
                ? InsertionPrices.PROHIBITIVE
                : (long) (scale.split() * (0.12 + 0.6 * rng.nextDouble()));
        double drawnHaste = 2 * rng.nextDouble() * haste;
        long ridePrice = (long) (drawnHaste * TUNED.ridePrice() * scale.split());
        if (rng.chance(0.5)) {
            insertionPrices.reset(0.3 + 0.7 * rng.nextDouble(), rng.nextDouble(), excessPrice, ridePrice);
        } else {
            insertionPrices.reset(1, 1, excessPrice, ridePrice);
        }
        boolean isWide = ruin == ruins.bottleneck;
        recreation.scope.reset(
                isWide
                        || rng.chance(
                                ruins.changesLegs(ruin) ? effort.openingChanceAfterLegs() : effort.openingChance()),
                isWide || rng.chance(effort.turningAwayChance()),
                drawnHaste * TUNED.friction());
    }

    /** Inserts the blocks left on the move and brings the touched trains within their limits, at any cost. */
    public void mend() {
        insertionPrices.reset(1, 1, (long) scale.split(), 0);
        recreation.scope.reset(true, true, 0);
        recreation.mend();
    }

    private long allowance(double temperature) {
        return (long) (temperature * RISES[rng.below(RISES.length)]);
    }

    /** One on a random block's way, so busy stations come up more often. */
    public int someStation() {
        if (focus.size() > 0) {
            return focus.get(rng.below(focus.size()));
        }
        int block = Sampling.pick(problem.blocks, rng);
        int choice = rng.below(draft.itineraries.hops.size(block) + 2);
        if (choice < 2) {
            return choice == 0 ? problem.demand.origin(block) : problem.demand.destination(block);
        }
        int hop = draft.itineraries.hops.get(block, choice - 2);
        // A train that runs on empty may start where no block passes.
        return rng.chance(0.03) ? draft.legs.tail(draft.trains.trainOf(hop)) : draft.legs.head(hop);
    }
}
