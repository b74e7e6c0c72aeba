package dev.traindesign.solver.annealing.internal.anneal;

/**
 * The tuning of one iteration. A chance is from 0 to 1.
 *
 * @param missedBlockChance of trying to fit a missed block in
 * @param bundleChance that other missed blocks then come along
 * @param legsPerMiss the price of a miss, in legs, above which such a move runs hotter
 * @param earlierTrainChance of rebuilding an earlier train, under a change penalty
 * @param strictChance that no insertion may exceed a limit, even for the moment
 * @param hastyStrictChance what full haste adds to that
 * @param friction at full haste, the mean share of its room on a train that a block's search expects to pay
 *     for each mile left
 * @param ridePrice at full haste, the mean price, in splits, that a block's search puts on one more ride
 * @param likelyExtra the share of their former detours and stops that the blocks yet to be inserted are expected
 *     to pay again
 */
record MoveParameters(
        double missedBlockChance,
        double bundleChance,
        double legsPerMiss,
        double earlierTrainChance,
        double strictChance,
        double hastyStrictChance,
        double friction,
        double ridePrice,
        double likelyExtra) {
    static final MoveParameters TUNED = new MoveParameters(
            /* missedBlockChance= */ 0.1,
            /* bundleChance= */ 0.3,
            /* legsPerMiss= */ 5,
            /* earlierTrainChance= */ 0.1,
            /* strictChance= */ 0.2,
            /* hastyStrictChance= */ 0.8,
            /* friction= */ 0.8,
            /* ridePrice= */ 1,
            /* likelyExtra= */ 0.6);
}
