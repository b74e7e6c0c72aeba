package dev.traindesign.solver.annealing.internal.anneal;

import dev.traindesign.solver.annealing.internal.problem.CostScale;

/**
 * The tuning of one annealing. Progress is from 0 to 1.
 *
 * @param movesPerBlock its length; more does less for a plan than recombination does
 * @param leastShare of the budget, which it takes even if that is more moves
 * @param movesPerStep the moves at one temperature
 * @param fluidChanges how many of a step's moves change the legs uphill when the plan is just fluid
 * @param hottest the most heat, in legs
 * @param coldest the heat at the end, as a multiple of {@link CostScale#cold}
 * @param heatedAt the progress at which the search for that heat ends
 * @param cooledAt the progress at which the quench begins
 * @param spreadUntil the progress until which a start's price is spread over its train's work events and rides
 * @param gatheredAt the progress by which it is gathered again
 */
record CoolingParameters(
        double movesPerBlock,
        double leastShare,
        int movesPerStep,
        double fluidChanges,
        double hottest,
        double coldest,
        double heatedAt,
        double cooledAt,
        double spreadUntil,
        double gatheredAt) {
    static final CoolingParameters TUNED = new CoolingParameters(
            /* movesPerBlock= */ 150,
            /* leastShare= */ 0.015,
            /* movesPerStep= */ 100,
            /* fluidChanges= */ 2,
            /* hottest= */ 4,
            /* coldest= */ 1,
            /* heatedAt= */ 0.08,
            /* cooledAt= */ 0.97,
            /* spreadUntil= */ 0.3,
            /* gatheredAt= */ 0.95);
}
