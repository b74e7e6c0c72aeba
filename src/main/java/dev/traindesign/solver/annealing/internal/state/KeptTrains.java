package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.EarlierTrains;
import dev.traindesign.solver.annealing.internal.problem.LegPath;
import java.util.BitSet;
import java.util.List;

/** Counts the earlier trains that still run, for the change penalty. A rerouted, dropped or added train counts once. */
public final class KeptTrains {
    private final EarlierTrains earlier;
    private final Legs legs;
    private final Trains trains;
    private final int[] unmatched;
    private final long penalty;

    /** By train, whether it runs as an earlier one did. */
    private final BitSet unaltered = new BitSet();

    private int kept;

    KeptTrains(EarlierTrains earlier, Legs legs, Trains trains) {
        this.earlier = earlier;
        this.legs = legs;
        this.trains = trains;
        unmatched = earlier.copies();
        penalty = earlier.penalty();
    }

    public boolean isPriced() {
        return penalty > 0;
    }

    /** Counts the hop's train in (+1) after it changes, or out (-1) before. */
    public void count(int someHop, int sign) {
        int index = isPriced() ? indexOf(trains.trainOf(someHop)) : -1;
        if (index >= 0) {
            kept += Math.max(0, unmatched[index]) - Math.max(0, unmatched[index] - sign);
            unmatched[index] -= sign;
            unaltered.set(trains.trainOf(someHop), sign > 0);
        }
    }

    private int indexOf(int train) {
        long signature = 0;
        for (int hop = train; hop != NONE; hop = trains.next(hop)) {
            signature = EarlierTrains.extend(signature, legs.arc(hop), legs.legOf(hop) == hop);
        }
        return earlier.indexOf(signature);
    }

    public long priceOfAltering(int train) {
        return isPriced() && unaltered.get(train) ? penalty : 0;
    }

    public long priceOfAdding() {
        return isPriced() && trains.count() >= earlier.count() ? penalty : 0;
    }

    /** The legs of an earlier train that called at the station and no longer runs; none if there is no such train. */
    public List<LegPath> someLostAt(int station, Rng rng) {
        int chosen = -1;
        int seen = 0;
        for (int i = 0; i < earlier.runnableAt.size(station); i++) {
            int index = earlier.runnableAt.get(station, i);
            chosen = unmatched[index] > 0 && rng.below(++seen) == 0 ? index : chosen;
        }
        return earlier.legsOf(chosen);
    }

    public long cost() {
        return isPriced() ? penalty * (Math.max(earlier.count(), trains.count()) - kept) : 0;
    }
}
