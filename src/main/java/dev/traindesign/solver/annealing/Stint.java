package dev.traindesign.solver.annealing;

/**
 * The part of a thread's budget that goes to cooling one plan. It lasts for enough moves and for its share of the
 * budget, whichever is longer, but ends before the budget does.
 */
final class Stint {
    private static final double SHARE = 0.015;

    private final Pace pace;
    private final long firstMove;
    private final double begun;
    private final double moves;
    private final double from;

    /** @param from how far the cooling has already come */
    Stint(Pace pace, double moves, double from) {
        this.pace = pace;
        this.moves = moves;
        this.from = from;
        firstMove = pace.moves();
        begun = pace.spent();
    }

    /** The share of the budget spent so far. */
    double taken() {
        return pace.spent() - begun;
    }

    /** From 0, and done at 1. */
    double progress() {
        double ofRest = taken() / Math.max(1e-9, 1 - begun);
        double wanted = Math.min((pace.moves() - firstMove) / moves, ofRest / SHARE);
        return from + (1 - from) * Math.max(wanted, ofRest / 0.98);
    }
}
