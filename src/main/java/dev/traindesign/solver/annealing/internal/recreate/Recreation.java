package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.CostScale;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.Arrays;

/** The second half of a move: inserts the blocks again, then tidies the legs and trains around them. */
public final class Recreation {
    private static final int EJECTIONS = 2;
    private static final int EJECTIONS_TO_MEND = 8;

    public final Move move;
    public final InsertionPrices insertionPrices;
    public final SearchScope scope = new SearchScope();
    public final Rechainer rechainer;

    private final Draft draft;
    private final Problem problem;
    private final BlockRouter router;
    private final Rebalancer rebalancer;
    private final Ejector ejector;
    private final Rng rng;
    private final IntList order = new IntList();
    private final long chainingSlack;
    private final long returnPrice;
    private final long[] leastCost;

    public Recreation(Draft draft, CostScale scale, Rng rng) {
        this.draft = draft;
        this.rng = rng;
        problem = draft.problem;
        LegPaths legPaths = new LegPaths(draft, rng);
        move = new Move(draft, legPaths);
        insertionPrices = new InsertionPrices(draft);
        router = new BlockRouter(draft, insertionPrices, scope, legPaths);
        rechainer = new Rechainer(draft, scale.strictPenalty(), rng);
        rebalancer = new Rebalancer(draft, move, legPaths, rng);
        ejector = new Ejector(draft, move, order, rng);
        chainingSlack = scale.chaining();
        returnPrice = (long) scale.leg();
        leastCost = new long[problem.demand.count()];
    }

    /**
     * Gives up, and returns false, once the cost is unlikely to end below the threshold.
     *
     * @param imbalanceBefore what the imbalances cost before the move
     * @param likelyShare of their former detours and stops, what the blocks are expected to pay again
     */
    public boolean apply(long threshold, long imbalanceBefore, double likelyShare) {
        order.clear();
        for (int i = 0; i < move.blocks.size(); i++) {
            order.add(move.blocks.get(i));
        }
        for (int round = 0; insertAll(threshold, imbalanceBefore, likelyShare); round++) {
            if (draft.excess() == 0 || round == EJECTIONS || draft.cost() > threshold + chainingSlack) {
                return true;
            }
            ejector.eject();
            insertionPrices.prohibitExcess();
        }
        return false;
    }

    /** Inserts a block anew, however long the search takes, and rechains if that breaks a limit. It may cost so much more than missing it. */
    public void insertAlone(int block, long credit) {
        move.clear();
        move.take(block);
        if (router.insert(block, problem.demand.missed(block) + credit, NONE, true) && draft.excess() > 0) {
            move.touchItinerary(block);
            if (draft.balances.hasStrandedTrains()) {
                rebalancer.rebalance();
            }
            rechain();
        }
    }

    /** Runs a train on from the hop over the leg, whatever that costs. False unless they can be chained. */
    public boolean forceChain(int hop, int leg) {
        if (hop == NONE || !draft.legs.canChain(hop, leg)) {
            return false;
        }
        move.touchHop(draft.trains.next(hop));
        move.touchHop(draft.trains.previous(leg));
        move.touchHop(hop);
        move.touchHop(leg);
        if (draft.trains.next(hop) != leg) {
            rechainer.rechain(hop, leg);
        }
        return true;
    }

    public void tidyEverywhere() {
        move.clear();
        for (int leg = 0; leg < draft.legs.hopCount(); leg++) {
            if (draft.legs.isOpen(leg)) {
                move.touchedLegs.add(leg);
            }
        }
        rebalancer.rebalance();
        // Nearly all that rechaining saves is found at the trains' ends.
        for (int i = 0; i < move.touchedLegs.size(); i++) {
            int leg = move.touchedLegs.get(i);
            if (draft.legs.isOpen(leg) && draft.trains.next(draft.legs.lastHop(leg)) == NONE) {
                rechainer.improveAfter(leg);
            }
        }
    }

    private boolean insertAll(long threshold, long imbalanceBefore, double likelyShare) {
        chooseOrder();
        long toBeSaved = 0;
        long formerExtra = 0;
        for (int i = 0; i < order.size(); i++) {
            int block = order.get(i);
            leastCost[block] = problem.leastCost(block);
            toBeSaved += problem.demand.missed(block) - leastCost[block];
            formerExtra += move.formerExtra(block);
        }
        for (int i = 0; i < order.size(); i++) {
            int block = order.get(i);
            // What the tidying may yet save.
            long slack =
                    rebalancer.possibleSaving() + mendable(draft.balances.cost() - imbalanceBefore) + chainingSlack;
            formerExtra -= move.formerExtra(block);
            long allowance =
                    threshold + slack - (draft.cost() - toBeSaved) - (long) (likelyShare * (double) formerExtra);
            if (allowance < 0) {
                return false;
            }
            long missed = problem.demand.missed(block);
            // The urgent block may pay for trains that the others will share.
            long limit = Math.min(block == move.urgent() ? Long.MAX_VALUE : missed, leastCost[block] + allowance);
            boolean inserted = router.insert(block, limit, move.reservedHop(block), false);
            if (block == move.urgent()) {
                move.noteUrgent(inserted);
            }
            if (inserted) {
                move.touchItinerary(block);
            } else if (block == move.urgent() || missed > leastCost[block] + allowance) {
                return false;
            }
            toBeSaved -= missed - leastCost[block];
        }
        rebalancer.drop();
        // The walks go by estimates, and the plans that they misjudge must stay within reach.
        if ((draft.balances.cost() != imbalanceBefore && rng.chance(0.9)) || draft.balances.hasStrandedTrains()) {
            rebalancer.rebalance();
        }
        if (draft.cost() > threshold + 2 * chainingSlack) {
            return false;
        }
        rechain();
        return true;
    }

    /** Rechains around the touched legs: first to bring trains and blocks within their limits, then where it pays. */
    private void rechain() {
        for (int i = 0; i < move.blocks.size() && draft.itineraries.excess() > 0; i++) {
            rechainer.relieveSwaps(move.blocks.get(i));
        }
        for (int i = 0; i < move.touchedLegs.size() && draft.trains.excess() > 0; i++) {
            if (draft.legs.isOpen(move.touchedLegs.get(i))) {
                rechainer.relieve(move.touchedLegs.get(i));
            }
        }
        for (int i = 0; i < move.touchedLegs.size(); i++) {
            if (draft.legs.isOpen(move.touchedLegs.get(i))) {
                rechainer.improveAround(move.touchedLegs.get(i));
            }
        }
        if (draft.stationUse.excess() > 0) {
            Arrays.stream(draft.stationUse.over()).forEach(rechainer::relieveStation);
        }
    }

    private void chooseOrder() {
        Sampling.shuffle(order, rng);
        if (rng.chance(0.5)) {
            for (int i = 1; i < order.size(); i++) {
                for (int j = i;
                        j > 0 && problem.demand.cars(order.get(j)) > problem.demand.cars(order.get(j - 1));
                        j--) {
                    order.swap(j, j - 1);
                }
            }
        }
        for (int i = 1; i < order.size(); i++) {
            if (order.get(i) == move.urgent()) {
                order.swap(0, i);
            }
        }
    }

    /** Inserts the blocks that are still missed, and ejects others until every limit holds or it seems hopeless. */
    public void mend() {
        order.clear();
        for (int i = 0; i < move.blocks.size(); i++) {
            if (draft.itineraries.isMissed(move.blocks.get(i))) {
                order.add(move.blocks.get(i));
            }
        }
        for (int round = 0;
                insertAll(InsertionPrices.PROHIBITIVE, 0, 0) && draft.excess() > 0 && round < EJECTIONS_TO_MEND;
                round++) {
            ejector.eject();
            insertionPrices.prohibitExcess();
        }
    }

    /** Of a rise in the imbalances, what empty legs may take back: a half, or nearly all where imbalances are dear. */
    private long mendable(long rise) {
        return Math.max(0, rise - Math.min(rise / 2, 2 * returnPrice));
    }

    /** The mean size of the latest searches. */
    public double usualLabels() {
        return router.usualLabels();
    }
}
