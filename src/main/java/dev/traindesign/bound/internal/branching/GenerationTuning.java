package dev.traindesign.bound.internal.branching;

/**
 * Tunes {@link ColumnGeneration}. Amounts are shares of the typical price, so the scale of costs does not matter.
 *
 * @param firstWeight the primal weight at first: what a multiplier moves while a value moves by 1
 * @param leastWeight below which it never falls
 * @param weightDamping the power of the measured imbalance by which a round changes the weight
 * @param idleMargin an unused trip that is dearer than its block's main one by this much is idle
 * @param idleRounds a trip or a row is dropped after lying idle for longer
 */
record GenerationTuning(
        double firstWeight, double leastWeight, double weightDamping, double idleMargin, int idleRounds) {
    static final GenerationTuning DEFAULT = new GenerationTuning(0.3, 0.1, 0.3, 0.02, 8);
}
