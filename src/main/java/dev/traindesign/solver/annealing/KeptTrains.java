package dev.traindesign.solver.annealing;

/** Counts the earlier trains that still run, for the change penalty. */
final class KeptTrains {
    private final EarlierTrains earlier;
    private final Legs legs;
    private final Trains trains;
    private final int[] unmatched;
    private int kept;

    KeptTrains(EarlierTrains earlier, Legs legs, Trains trains) {
        this.earlier = earlier;
        this.legs = legs;
        this.trains = trains;
        unmatched = earlier.copies();
    }

    /** Counts the hop's train in (+1) after it changes, or out (-1) before. */
    void count(int someHop, int sign) {
        int index = indexOf(someHop);
        if (index >= 0) {
            kept += Math.max(0, unmatched[index]) - Math.max(0, unmatched[index] - sign);
            unmatched[index] -= sign;
        }
    }

    private int indexOf(int someHop) {
        if (!earlier.isPriced()) {
            return -1;
        }
        long signature = 0;
        for (int hop = trains.trainOf(someHop); hop != Trains.NONE; hop = trains.next(hop)) {
            signature = EarlierTrains.extend(signature, legs.arc(hop), legs.legOf(hop) == hop);
        }
        return earlier.indexOf(signature);
    }

    long cost() {
        return earlier.cost(trains.count(), kept);
    }
}
