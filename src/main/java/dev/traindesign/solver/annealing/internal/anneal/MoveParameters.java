package dev.traindesign.solver.annealing.internal.anneal;

/**
 * The tuning of one iteration. A chance is from 0 to 1.
 *
 * @param mostBlocksDrawn the most blocks that a ruin takes off at random, beside those that it must
 * @param rechainsPerRuin the random rechainings tried after each ruin
 * @param missedBlockChance of trying to fit a missed block in
 * @param earlierTrainChance of rebuilding an earlier train, under a change penalty
 * @param strictChance that no insertion may exceed a limit, even for the moment
 * @param rescues the attempts to fit each missed block into the first plan
 */
record MoveParameters(
        int mostBlocksDrawn,
        int rechainsPerRuin,
        double missedBlockChance,
        double earlierTrainChance,
        double strictChance,
        int rescues) {
    static final MoveParameters TUNED = new MoveParameters(
            /* mostBlocksDrawn= */ 14,
            /* rechainsPerRuin= */ 6,
            /* missedBlockChance= */ 0.05,
            /* earlierTrainChance= */ 0.1,
            /* strictChance= */ 0.2,
            /* rescues= */ 12);
}
