package dev.traindesign.bound.internal.branching;

/**
 * Tunes {@link ColumnGeneration}. Amounts are shares of the typical price, so the scale of costs does not matter.
 *
 * @param firstWeight the primal weight at first: what a multiplier moves while a value moves by 1
 * @param leastWeight below which it never falls
 * @param weightDamping the power of the measured imbalance by which a round changes the weight
 * @param idleMargin an unused trip that is dearer than its block's main one by this much is idle
 * @param idleRounds a trip or a row is dropped after lying idle for longer
 * @param roundsOnLoads the first rounds add rows only for loads, which are few, and none for single blocks
 * @param firstCap on the multiplier of a limit. It doubles with each round
 * @param smoothing the part of a certificate's multipliers that comes from the last one's, until the root is split
 * @param repairTolerance a count's price may stay this far below zero
 * @param repairSweeps the most passes that the repair of such prices makes
 */
record GenerationTuning(
        double firstWeight,
        double leastWeight,
        double weightDamping,
        double idleMargin,
        int idleRounds,
        int roundsOnLoads,
        double firstCap,
        double smoothing,
        double repairTolerance,
        int repairSweeps) {
    static final GenerationTuning DEFAULT = new GenerationTuning(0.06, 0.03, 0.5, 0.02, 4, 2, 0.25, 0.3, 1e-5, 120);
}
