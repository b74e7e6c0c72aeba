package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.internal.IntList;
import java.util.Arrays;

/** The fractional solution by move: which blocks use each, and how much of them. */
public final class Flows {
    private static final double NEGLIGIBLE = 1e-6;

    public final double[] trains;
    /** The share of each block that is missed. */
    public final double[] missed;

    private final Loads loads;
    private final int[] lastOn;
    private final IntList earlier = new IntList();
    private final IntList blocks = new IntList();
    private double[] shares = new double[1024];

    public Flows(Relaxation relaxation, WorkingSet set, WorkMeter work) {
        trains = set.trains;
        loads = relaxation.loads();
        missed = new double[relaxation.network().blockCount()];
        lastOn = new int[relaxation.moves().count()];
        Arrays.fill(lastOn, -1);
        for (int block = 0; block < missed.length; block++) {
            for (Trip trip : set.trips(block)) {
                if (trip.share > NEGLIGIBLE) {
                    work.spend(5L * trip.moves.length);
                    missed[block] += trip.moves[0] == relaxation.moves().miss() ? trip.share : 0;
                    for (int move : trip.moves) {
                        add(block, move, trip.share);
                    }
                }
            }
        }
    }

    private void add(int block, int move, double share) {
        if (lastOn[move] < 0 || blocks.get(lastOn[move]) != block) {
            earlier.add(lastOn[move]);
            lastOn[move] = blocks.size();
            blocks.add(block);
            if (blocks.size() > shares.length) {
                shares = Arrays.copyOf(shares, 2 * shares.length);
            }
        }
        shares[lastOn[move]] += share;
    }

    public double load(int measure, int move) {
        double load = 0;
        for (int use = first(move); use >= 0; use = next(use)) {
            load += share(use) * loads.size(measure, block(use));
        }
        return load;
    }

    /** The first use of a move, or -1. */
    public int first(int move) {
        return lastOn[move];
    }

    /** The next use of the same move, or -1. */
    public int next(int use) {
        return earlier.get(use);
    }

    public int block(int use) {
        return blocks.get(use);
    }

    public double share(int use) {
        return shares[use];
    }
}
