package dev.traindesign.solver.annealing.internal.recombine;

/**
 * The tuning of the search over several plans and threads.
 *
 * @param annealingShare of what is left when a round begins; the rest goes to trials
 * @param kickShare the least share of trials that are kicks; with few donors it is more
 * @param mostItineraries in a thread's plans together, which bounds their memory
 * @param patience in annealings: a round is spent when its best plan has stood for so long
 * @param lateAt the progress after which too little is left for a new round
 * @param tooLateAt the share of the time after which a large instance's first plan is final
 * @param movesPerStation of a trial's region, to settle it
 * @param kickAttempts the ruins tried for one kick
 * @param leastBlocksPerThread of a large plan's cooling, or their moves would clash too often
 * @param sharedLength of that cooling, in ordinary annealings; a large plan has time for few trials
 */
record RecombinationParameters(
        double annealingShare,
        double kickShare,
        int mostItineraries,
        double patience,
        double lateAt,
        double tooLateAt,
        int movesPerStation,
        int kickAttempts,
        int leastBlocksPerThread,
        int sharedLength) {
    static final RecombinationParameters TUNED = new RecombinationParameters(
            /* annealingShare= */ 0.35,
            /* kickShare= */ 0.3,
            /* mostItineraries= */ 40_000,
            /* patience= */ 10,
            /* lateAt= */ 0.7,
            /* tooLateAt= */ 0.85,
            /* movesPerStation= */ 24,
            /* kickAttempts= */ 50,
            /* leastBlocksPerThread= */ 200,
            /* sharedLength= */ 16);
}
