package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;

/** The second half of a move: inserts the blocks again, then tidies the legs and trains around them. */
final class Recreation {
    private static final int EJECTIONS = 2;
    private static final int EJECTIONS_TO_MEND = 8;

    final Workbench bench;
    final Tariff tariff;
    final Relinker relinker;

    private final Draft draft;
    private final Problem problem;
    private final BlockRouter router;
    private final EmptyRuns emptyRuns;
    private final Rng rng;
    private final IntList order = new IntList();
    private final long chainingSlack;
    private final long[] leastCost;

    Recreation(Draft draft, CostScale scale, Rng rng) {
        this.draft = draft;
        this.rng = rng;
        problem = draft.problem;
        LegPaths legPaths = new LegPaths(draft, rng);
        bench = new Workbench(draft, legPaths);
        tariff = new Tariff(draft);
        router = new BlockRouter(draft, tariff, legPaths);
        relinker = new Relinker(draft, scale.strictPenalty(), rng);
        emptyRuns = new EmptyRuns(draft, bench, legPaths);
        chainingSlack = Math.max(problem.prices.trainStart(), problem.prices.workEvent());
        leastCost = new long[problem.demand.count()];
    }

    /**
     * Gives up, and returns false, once the cost is unlikely to end below the threshold.
     *
     * @param imbalanceBefore what the imbalances cost before the move
     */
    boolean apply(long threshold, long imbalanceBefore) {
        order.clear();
        for (int i = 0; i < bench.blocks.size(); i++) {
            order.add(bench.blocks.get(i));
        }
        for (int round = 0; insertAll(threshold, imbalanceBefore); round++) {
            if (draft.excess() == 0 || round == EJECTIONS || draft.cost() > threshold + chainingSlack) {
                return true;
            }
            eject();
            tariff.prohibitExcess();
        }
        return false;
    }

    /** Inserts a block anew, however long the search takes, and relinks if that breaks a limit. */
    void insertAlone(int block) {
        bench.clear();
        bench.take(block);
        if (router.insert(block, problem.demand.missed[block], true) && draft.excess() > 0) {
            bench.touchItinerary(block);
            rechain();
        }
    }

    void tidyEverywhere() {
        bench.clear();
        for (int leg = 0; leg < draft.legs.hopCount(); leg++) {
            if (draft.legs.isOpen(leg)) {
                bench.touchedLegs.add(leg);
            }
        }
        emptyRuns.rebalance();
        // Nearly all that relinking saves is found at the trains' ends.
        for (int i = 0; i < bench.touchedLegs.size(); i++) {
            int leg = bench.touchedLegs.get(i);
            if (draft.legs.isOpen(leg) && draft.trains.next[draft.legs.lastHop[leg]] == Trains.NONE) {
                relinker.improveAfter(leg);
            }
        }
    }

    /** Takes off the blocks that swap too often, and one from each train that is over a limit. */
    private void eject() {
        order.clear();
        for (int i = 0; i < bench.blocks.size() && draft.itineraries.excess() > 0; i++) {
            if (draft.itineraries.excessOf(bench.blocks.get(i)) > 0) {
                eject(bench.blocks.get(i));
            }
        }
        for (int i = 0; i < bench.touchedLegs.size() && draft.trains.excess() > 0; i++) {
            int leg = bench.touchedLegs.get(i);
            if (draft.legs.isOpen(leg) && draft.trains.excessOf[draft.trains.trainOf[leg]] > 0) {
                eject(someBlockOn(draft.trains.trainOf[leg]));
            }
        }
    }

    private void eject(int block) {
        bench.take(block);
        order.add(block);
    }

    private int someBlockOn(int train) {
        int chosen = Trains.NONE;
        int seen = 0;
        for (int hop = train; hop != Trains.NONE; hop = draft.trains.next[hop]) {
            int block = draft.itineraries.aboard.pick(hop, rng);
            if (block != Trains.NONE && rng.below(++seen) == 0) {
                chosen = block;
            }
        }
        return chosen;
    }

    private boolean insertAll(long threshold, long imbalanceBefore) {
        chooseOrder();
        long toBeSaved = 0;
        for (int i = 0; i < order.size(); i++) {
            int block = order.get(i);
            leastCost[block] = problem.leastCost(block);
            toBeSaved += problem.demand.missed[block] - leastCost[block];
        }
        for (int i = 0; i < order.size(); i++) {
            int block = order.get(i);
            // What the tidying may yet save.
            long slack = emptyRuns.possibleSaving()
                    + Math.max(0, draft.balances.cost() - imbalanceBefore) / 2
                    + chainingSlack;
            long allowance = threshold + slack - (draft.cost() - toBeSaved);
            if (allowance < 0) {
                return false;
            }
            long missed = problem.demand.missed[block];
            if (router.insert(block, Math.min(missed, leastCost[block] + allowance), false)) {
                bench.touchItinerary(block);
            } else if (missed > leastCost[block] + allowance) {
                return false;
            }
            toBeSaved -= missed - leastCost[block];
        }
        emptyRuns.drop();
        // The walks go by estimates, and the plans that they misjudge must stay within reach.
        if (draft.balances.cost() != imbalanceBefore && rng.chance(0.9)) {
            emptyRuns.rebalance();
        }
        if (draft.cost() > threshold + 2 * chainingSlack) {
            return false;
        }
        rechain();
        return true;
    }

    /** Relinks around the touched legs: first to bring trains and blocks within their limits, then where it pays. */
    private void rechain() {
        for (int i = 0; i < bench.blocks.size() && draft.itineraries.excess() > 0; i++) {
            relinker.relieveSwaps(bench.blocks.get(i));
        }
        for (int i = 0; i < bench.touchedLegs.size() && draft.trains.excess() > 0; i++) {
            if (draft.legs.isOpen(bench.touchedLegs.get(i))) {
                relinker.relieve(bench.touchedLegs.get(i));
            }
        }
        for (int i = 0; i < bench.touchedLegs.size(); i++) {
            if (draft.legs.isOpen(bench.touchedLegs.get(i))) {
                relinker.improveAround(bench.touchedLegs.get(i));
            }
        }
    }

    private void chooseOrder() {
        order.shuffle(rng);
        if (rng.chance(0.5)) {
            for (int i = 1; i < order.size(); i++) {
                for (int j = i;
                        j > 0 && problem.demand.cars[order.get(j)] > problem.demand.cars[order.get(j - 1)];
                        j--) {
                    order.swap(j, j - 1);
                }
            }
        }
        for (int i = 1; i < order.size(); i++) {
            if (order.get(i) == bench.urgent()) {
                order.swap(0, i);
            }
        }
    }

    /** Inserts the blocks that are still missed, and ejects others until every limit holds or it seems hopeless. */
    void mend() {
        order.clear();
        for (int i = 0; i < bench.blocks.size(); i++) {
            if (draft.itineraries.isMissed(bench.blocks.get(i))) {
                order.add(bench.blocks.get(i));
            }
        }
        for (int round = 0;
                insertAll(Tariff.PROHIBITIVE, 0) && draft.excess() > 0 && round < EJECTIONS_TO_MEND;
                round++) {
            eject();
            tariff.prohibitExcess();
        }
    }
}
