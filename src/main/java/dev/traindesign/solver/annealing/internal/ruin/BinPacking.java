package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntGroups;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import java.util.Arrays;

/** Packs blocks into the parallel hops of one arc. A local search swaps blocks out of overloaded hops until all fit. */
final class BinPacking {
    private static final double UPHILL_CHANCE = 0.001;

    private final Problem problem;
    private final Rng rng;
    private final IntList blocks = new IntList();
    private final IntList binOf = new IntList();
    private IntGroups contents = new IntGroups(0);
    private IntGroups overloaded = new IntGroups(1);
    private long[] feet = {};
    private long[] tons = {};
    private long maxFeet;
    private long maxTons;

    BinPacking(Problem problem, Rng rng) {
        this.problem = problem;
        this.rng = rng;
    }

    void clear(int arc, int bins) {
        maxFeet = problem.network.maxFeet(arc);
        maxTons = problem.network.maxTons(arc);
        feet = new long[bins];
        tons = new long[bins];
        contents = new IntGroups(bins);
        overloaded = new IntGroups(1);
        blocks.clear();
        binOf.clear();
    }

    void add(int block, int bin) {
        blocks.add(block);
        binOf.add(bin);
        load(blocks.size() - 1, bin, 1);
    }

    int size() {
        return blocks.size();
    }

    int block(int item) {
        return blocks.get(item);
    }

    int bin(int item) {
        return binOf.get(item);
    }

    /** Whether every block came to fit. Most searches are short, and a few are long enough for an exact packing. */
    boolean solve() {
        int bins = feet.length;
        if (Arrays.stream(feet).sum() / bins > maxFeet
                || Arrays.stream(tons).sum() / bins > maxTons
                || size() > (long) bins * problem.maxAboard) {
            return false;
        }
        for (long steps = (long) (20 * size() / (0.002 + rng.nextDouble()));
                steps > 0 && overloaded.size(0) > 0;
                steps--) {
            int bin = Sampling.pick(overloaded, 0, rng);
            int item = Sampling.pick(contents, bin, rng);
            int other = rng.below(size() + bins);
            if (other < size()) {
                trySwap(item, binOf.get(other), other);
            } else {
                trySwap(item, other - size(), NONE);
            }
        }
        return overloaded.size(0) == 0;
    }

    /** Moves the item to the bin, and the other item, if there is one, back. */
    private void trySwap(int item, int to, int other) {
        Demand demand = problem.demand;
        int from = binOf.get(item);
        long movedFeet = demand.feet(block(item)) - (other == NONE ? 0 : demand.feet(block(other)));
        long movedTons = demand.tons(block(item)) - (other == NONE ? 0 : demand.tons(block(other)));
        int moved = other == NONE ? 1 : 0;
        double rise = overload(from, -movedFeet, -movedTons, -moved)
                + overload(to, movedFeet, movedTons, moved)
                - overload(from, 0, 0, 0)
                - overload(to, 0, 0, 0);
        if (from != to && (rise < 1e-12 || rng.chance(UPHILL_CHANCE))) {
            move(item, to);
            if (other != NONE) {
                move(other, from);
            }
        }
    }

    private void move(int item, int bin) {
        load(item, binOf.get(item), -1);
        binOf.set(item, bin);
        load(item, bin, 1);
    }

    private void load(int item, int bin, int sign) {
        if (overload(bin, 0, 0, 0) > 0) {
            overloaded.remove(0, bin);
        }
        feet[bin] += sign * problem.demand.feet(block(item));
        tons[bin] += sign * problem.demand.tons(block(item));
        if (sign > 0) {
            contents.add(bin, item);
        } else {
            contents.remove(bin, item);
        }
        if (overload(bin, 0, 0, 0) > 0) {
            overloaded.add(0, bin);
        }
    }

    /** In trainloads. */
    private double overload(int bin, long moreFeet, long moreTons, int moreBlocks) {
        return Math.max(0, feet[bin] + moreFeet - maxFeet) / (double) maxFeet
                + Math.max(0, tons[bin] + moreTons - maxTons) / (double) maxTons
                + Math.max(0, contents.size(bin) + moreBlocks - problem.maxAboard) / (double) problem.maxAboard;
    }
}
