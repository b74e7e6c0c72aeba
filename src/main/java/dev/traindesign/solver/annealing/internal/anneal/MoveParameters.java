package dev.traindesign.solver.annealing.internal.anneal;

/**
 * The tuning of one iteration. A chance is from 0 to 1.
 *
 * @param mostBlocksDrawn the most blocks that a ruin takes off at random, beside those that it must
 * @param mostBlocksDrawnIfThick the same where many trains run side by side
 * @param rechainsPerRuin the random rechainings tried after each ruin
 * @param missedBlockChance of trying to fit a missed block in
 * @param bundleChance that other missed blocks then come along
 * @param legsPerMiss the price of a miss, in legs, above which such a move runs hotter
 * @param earlierTrainChance of rebuilding an earlier train, under a change penalty
 * @param strictChance that no insertion may exceed a limit, even for the moment
 * @param hastyStrictChance what full haste adds to that
 * @param openingChance that the blocks may open legs
 * @param openingChanceAfterLegs the same, after a ruin that changes legs
 * @param turningAwayChance that a block may board a train that leads away from its destination
 * @param friction at full haste, the mean share of its room on a train that a block's search expects to pay for each mile left
 * @param ridePrice at full haste, the mean price, in splits, that a block's search puts on one more ride
 * @param likelyExtra the share of their former detours and stops that the blocks yet to be inserted are expected to pay again
 */
record MoveParameters(
        int mostBlocksDrawn,
        int mostBlocksDrawnIfThick,
        int rechainsPerRuin,
        double missedBlockChance,
        double bundleChance,
        double legsPerMiss,
        double earlierTrainChance,
        double strictChance,
        double hastyStrictChance,
        double openingChance,
        double openingChanceAfterLegs,
        double turningAwayChance,
        double friction,
        double ridePrice,
        double likelyExtra) {
    static final MoveParameters TUNED = new MoveParameters(
            /* mostBlocksDrawn= */ 14,
            /* mostBlocksDrawnIfThick= */ 9,
            /* rechainsPerRuin= */ 6,

            /* missedBlockChance= */ 0.1,
            /* bundleChance= */ 0.3,
            /* legsPerMiss= */ 5,
            /* earlierTrainChance= */ 0.1,
            /* strictChance= */ 0.2,
            /* hastyStrictChance= */ 0.8,
            /* openingChance= */ 0.2,
            /* openingChanceAfterLegs= */ 0.7,
            /* turningAwayChance= */ 0.5,
            /* friction= */ 0.8,
            /* ridePrice= */ 1,
            /* likelyExtra= */ 0.6);
}
