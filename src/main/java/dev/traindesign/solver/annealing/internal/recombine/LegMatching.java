package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.Arrays;

/** Pairs each leg of a donor plan with one of a draft that runs the same way, preferring one with the same blocks. */
final class LegMatching {
    private final Draft own;
    private final Draft donor;
    private final IntSet aboard = new IntSet();
    private final IntList path = new IntList();
    private int[] ownOf = {};
    private int[] donorOf = {};

    LegMatching(Draft own, Draft donor) {
        this.own = own;
        this.donor = donor;
    }

    void match() {
        ownOf = new int[donor.legs.hopCount()];
        donorOf = new int[own.legs.hopCount()];
        Arrays.fill(ownOf, NONE);
        Arrays.fill(donorOf, NONE);
        // The surest pairs go first.
        for (double likeness : new double[] {1, 0.5, 0.2, 0}) {
            for (int leg = 0; leg < ownOf.length; leg++) {
                if (donor.legs.isOpen(leg) && ownOf[leg] == NONE) {
                    match(leg, likeness);
                }
            }
        }
    }

    private void match(int leg, double leastLikeness) {
        int station = donor.legs.tail(leg);
        donor.legs.pathOf(leg, path);
        int best = NONE;
        double bestLikeness = leastLikeness - 1e-9;
        for (int i = 0; i < own.legs.departures.size(station); i++) {
            int candidate = own.legs.departures.get(station, i);
            if (own.legs.isOpen(candidate) && donorOf[candidate] == NONE && runAlike(candidate, leg)) {
                double likeness = likeness(candidate, leg);
                if (likeness > bestLikeness) {
                    bestLikeness = likeness;
                    best = candidate;
                }
            }
        }
        if (best != NONE) {
            ownOf[leg] = best;
            donorOf[best] = leg;
        }
    }

    private boolean runAlike(int ownLeg, int donorLeg) {
        return own.legs.runsOver(ownLeg, path) && own.legs.isPinned(ownLeg) == donor.legs.isPinned(donorLeg);
    }

    /** From 0, for no block in common, to 1. */
    private double likeness(int ownLeg, int donorLeg) {
        int shared = 1;
        int all = 1;
        for (int i = 0; ownLeg + i <= own.legs.lastHop(ownLeg); i++) {
            aboard.clear();
            for (int j = 0; j < own.itineraries.aboard.size(ownLeg + i); j++) {
                aboard.add(own.itineraries.aboard.get(ownLeg + i, j));
            }
            for (int j = 0; j < donor.itineraries.aboard.size(donorLeg + i); j++) {
                shared += aboard.add(donor.itineraries.aboard.get(donorLeg + i, j)) ? 0 : 1;
            }
            all += aboard.size();
        }
        return shared / (double) all;
    }

    /** The draft's leg for one of the donor's, or {@link Problem#NONE}. */
    int ownOf(int donorLeg) {
        return ownOf[donorLeg];
    }

    boolean isMatched(int ownLeg) {
        return donorOf[ownLeg] != NONE;
    }
}
