package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** One thread's moves on a draft, accepted by the Metropolis rule. Between moves the draft is always feasible. */
final class Annealer {

    private static final int RELINKS_PER_RUIN = 6;
    private static final int MOST_BLOCKS_DRAWN = 14;

    /** Quantiles of the exponential distribution: the rise that a move is allowed, in temperatures. */
    private static final double[] RISES = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();

    final Draft draft;
    final Rng rng;
    final Workbench bench;

    /** The stations that moves begin at. While there are none, they begin anywhere. */
    final IntSet focus = new IntSet();

    private final Problem problem;
    private final CostScale scale;
    private final Tariff tariff;
    private final Relinker relinker;
    private final Recreation recreation;
    private final Candidates candidates;
    private final MissedBlocks missed;

    private final Map<Ruin.Family, Ruiner> ruiners = new EnumMap<>(Ruin.Family.class);

    Annealer(Draft draft, CostScale scale, long seed) {
        this.draft = draft;
        this.scale = scale;
        problem = draft.problem;
        rng = new Rng(seed);
        recreation = new Recreation(draft, scale, rng);
        bench = recreation.bench;
        tariff = recreation.tariff;
        relinker = recreation.relinker;
        candidates = new Candidates(draft, bench, rng);
        ruiners.put(Ruin.Family.BLOCKS, new BlockRuiner(draft, candidates, rng));
        ruiners.put(Ruin.Family.LEGS, new LegRuiner(draft, bench, candidates, tariff, rng));
        ruiners.put(Ruin.Family.STOPS, new StopRuiner(draft, bench, candidates, relinker, rng));
        ruiners.put(Ruin.Family.EARLIER_TRAINS, new Reviver(draft, bench, candidates, tariff, rng));
        ruiners.put(Ruin.Family.MISSED_BLOCKS, new WayMaker(draft, bench, candidates, rng));
        missed = new MissedBlocks(draft);
    }

    /** Tries to fit a missed block in by moving the blocks in its way. */
    void makeWay(int block, long allowance) {
        bench.clear();
        bench.takeUrgent(block);
        attempt(Ruin.MAKE_WAY, problem.demand.origin[block], allowance);
    }

    /** One ruin and recreation, and a few relinks. The caller commits. */
    void move(double temperature) {
        int block = focus.size() == 0 && rng.chance(0.05) ? missed.draw(rng) : Trains.NONE;
        if (block != Trains.NONE) {
            // Trading one missed block for another moves the cost in steps far larger than a leg.
            double heat = Math.max(1, problem.demand.missed[block] / (5 * scale.leg()));
            makeWay(block, allowance(heat * temperature));
        } else {
            boolean revives = draft.kept.isPriced() && rng.chance(0.1);
            ruinAndRecreate(revives ? Ruin.REVIVE : Ruin.draw(rng), allowance(temperature));
        }
        for (int i = 0; i < RELINKS_PER_RUIN; i++) {
            int mark = draft.mark();
            if (relinker.tryAt(someStation(), allowance(temperature))) {
                draft.keepIfWithin(Long.MAX_VALUE, mark);
            }
        }
    }

    /** Whether the move was kept. */
    boolean ruinAndRecreate(Ruin kind, long allowance) {
        bench.clear();
        return attempt(kind, someStation(), allowance);
    }

    private boolean attempt(Ruin kind, int station, long allowance) {
        int mark = draft.mark();
        long threshold = draft.cost() + allowance;
        long imbalance = draft.balances.cost();
        drawTariff(kind);
        ruin(kind, station);
        boolean done = recreation.apply(threshold, imbalance)
                && (kind != Ruin.MAKE_WAY || !draft.itineraries.isMissed(bench.urgent()));
        return draft.keepIfWithin(done ? threshold : Long.MIN_VALUE, mark);
    }

    private void drawTariff(Ruin kind) {
        // Relinking can often mend an excess, for about the price of a split.
        long excessPrice =
                rng.chance(0.2) ? Tariff.PROHIBITIVE : (long) (scale.split() * (0.12 + 0.6 * rng.nextDouble()));
        if (rng.chance(0.5)) {
            tariff.reset(0.3 + 0.7 * rng.nextDouble(), rng.nextDouble(), excessPrice);
        } else {
            tariff.reset(1, 1, excessPrice);
        }
        if (kind != Ruin.MAKE_WAY && rng.chance(kind.family == Ruin.Family.LEGS ? 0.3 : 0.8)) {
            tariff.barAll();
        }
        if (kind != Ruin.MAKE_WAY && rng.chance(0.5)) {
            tariff.barTurningAway();
        }
    }

    private void ruin(Ruin kind, int station) {
        candidates.clear();
        int hop = draft.legs.departures.pick(station, rng);
        Ruin possible = hop == Trains.NONE && kind.needsHop() ? Ruin.STATION : kind;
        Objects.requireNonNull(ruiners.get(possible.family)).apply(possible, station, hop);
        int size = 1 + rng.below(1 + rng.below(MOST_BLOCKS_DRAWN));
        candidates.takeSome(bench.blocks.size() == 0 ? size + 1 : rng.below(size));
    }

    /** Inserts the blocks left on the workbench and brings the touched trains within their limits, at any cost. */
    void mend() {
        tariff.reset(1, 1, (long) scale.split());
        recreation.mend();
    }

    private long allowance(double temperature) {
        return (long) (temperature * RISES[rng.below(RISES.length)]);
    }

    /** Busy stations come up more often. */
    int someStation() {
        if (focus.size() > 0) {
            return focus.get(rng.below(focus.size()));
        }
        int block = problem.blocks.pick(rng);
        int choice = rng.below(draft.itineraries.hops.size(block) + 2);
        if (choice < 2) {
            return choice == 0 ? problem.demand.origin[block] : problem.demand.destination[block];
        }
        return draft.legs.head[draft.itineraries.hops.get(block, choice - 2)];
    }
}
