package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.stream.IntStream;

/** One thread's search: a draft, the moves on it, and the Metropolis rule. It keeps the best feasible plan it has seen. */
final class Annealer {
    private static final Ruins.Kind[] KINDS = Ruins.Kind.values();

    /** Quantiles of the exponential distribution: the rise that a move is allowed, in temperatures. */
    private static final double[] RISES = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 4096))
            .toArray();

    final Draft draft;
    final Rng rng;
    final Workbench bench;
    final Tariff tariff;
    final BlockRouter router;
    final Relinker relinker;
    final Recreation recreation;

    private final Problem problem;
    private final Ruins ruins;
    private final CostScale scale;
    private Snapshot best;
    private long moves;
    private long snapshotDue;
    long penalty;
    int[] focus = {};

    Annealer(Draft draft, CostScale scale, long seed) {
        this.draft = draft;
        this.scale = scale;
        problem = draft.problem;
        rng = new Rng(seed);
        LegPaths legPaths = new LegPaths(draft, rng);
        bench = new Workbench(draft, legPaths);
        tariff = new Tariff(draft);
        router = new BlockRouter(draft, tariff, legPaths);
        relinker = new Relinker(draft, rng);
        ruins = new Ruins(draft, bench, tariff, rng);
        recreation = new Recreation(draft, bench, router, relinker, rng);
        best = new Snapshot(draft);
        setPenalty(scale.strictPenalty());
    }

    void setPenalty(long newPenalty) {
        penalty = newPenalty;
        relinker.setPenalty(penalty);
    }

    /** Inserts a missed block within every limit, if that costs less than missing it. */
    void insertStrictly(int block) {
        for (int attempt = 0; attempt < 3 && draft.itineraries.isMissed(block); attempt++) {
            long before = draft.cost();
            bench.clear();
            bench.take(block);
            tariff.reset(attempt == 0 ? 0.7 : 1, attempt == 1 ? 1 : 0, Tariff.PROHIBITIVE);
            if (!router.insert(block, problem.prices.missed(block), true)) {
                return;
            }
            bench.touchItinerary(block);
            recreation.rechain();
            if (draft.excess() > 0 || draft.cost() > before) {
                draft.undoTo(0);
            }
            draft.commit();
        }
    }

    /** One ruin and recreation, and a few relinks. */
    void move(double temperature) {
        moves++;
        ruinAndRecreate(allowance(temperature));
        for (int i = 0; i < 6; i++) {
            if (relinker.tryAt(someStation(), allowance(temperature))) {
                draft.commit();
            }
        }
        // A snapshot takes time in proportion to the instance, so large ones take them more seldom.
        if (moves >= snapshotDue && keepIfBest()) {
            snapshotDue = moves + problem.blocks.size() / 32;
        }
    }

    private boolean keepIfBest() {
        if (draft.excess() > 0 || draft.cost() >= best.cost()) {
            return false;
        }
        best = new Snapshot(draft);
        return true;
    }

    /** Begins again from a plan, forgetting the best. */
    void restart(Snapshot plan) {
        plan.restore(draft);
        best = plan;
    }

    void forgetBest() {
        best = new Snapshot(draft);
    }

    Snapshot best() {
        keepIfBest();
        return best;
    }

    long moves() {
        return moves;
    }

    private void ruinAndRecreate(long allowance) {
        long before = objective();
        long threshold = before + allowance;
        long imbalance = draft.balances.cost();
        bench.clear();
        long excessPrice =
                rng.chance(0.2) ? Tariff.PROHIBITIVE : (long) (scale.split() * 0.6 * (0.2 + rng.nextDouble()));
        if (rng.chance(0.5)) {
            tariff.reset(0.3 + 0.7 * rng.nextDouble(), rng.nextDouble(), excessPrice);
        } else {
            tariff.reset(1, 1, excessPrice);
        }
        Ruins.Kind kind = KINDS[rng.below(KINDS.length)];
        ruins.apply(kind, someStation());
        boolean whole = recreation.apply(threshold, imbalance);
        if (whole && objective() <= threshold && draft.excess() == 0) {
            draft.commit();
        } else {
            draft.undoTo(0);
        }
    }

    private long objective() {
        return draft.cost() + penalty * draft.excess();
    }

    private long allowance(double temperature) {
        return (long) (temperature * RISES[rng.below(RISES.length)]);
    }

    /** Busy stations come up more often. */
    private int someStation() {
        if (focus.length > 0) {
            return focus[rng.below(focus.length)];
        }
        int block = problem.blocks.pick(rng);
        int choice = rng.below(draft.itineraries.hops.size(block) + 2);
        if (choice < 2) {
            return choice == 0 ? problem.network.origin(block) : problem.network.destination(block);
        }
        return draft.legs.head(draft.itineraries.hops.get(block, choice - 2));
    }
}
