package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.anneal.CoolingParameters.TUNED;

/**
 * The part of a thread's budget that goes to cooling one plan. It lasts for enough moves and for its share of the
 * budget, whichever is longer, but ends before the budget does.
 */
public final class CoolingBudget {
    private final ThreadBudget budget;
    private final long firstMove;
    private final double begun;
    private final double moves;
    private final double from;

    /** @param from how far the cooling has already come */
    public CoolingBudget(ThreadBudget budget, double moves, double from) {
        this.budget = budget;
        this.moves = moves;
        this.from = from;
        firstMove = budget.moves();
        begun = budget.spent();
    }

    /** The share of the budget spent so far. */
    public double taken() {
        return budget.spent() - begun;
    }

    /** From 0, and done at 1. */
    public double progress() {
        double ofRest = taken() / Math.max(1e-9, 1 - begun);
        double wanted = Math.min((budget.moves() - firstMove) / moves, ofRest / TUNED.leastShare());
        return from + (1 - from) * Math.max(wanted, ofRest / 0.98);
    }
}
