package dev.traindesign.bound.internal.cuts;

/**
 * Tunes the search for broken rows. Amounts are in trains. No value can make a bound wrong.
 *
 * @param tolerance by how much the solution must break a capacity row for it to be added
 * @param leastExcess the same, for a cut
 * @param negligible a count or a share below this is taken for none
 * @param hardlyATrain a new trip brings its own rows for the moves with fewer trains than this
 * @param mostTried the most divisors, and doubtful blocks, that are tried for one cut-set
 * @param mostParts a rounded measure cuts a train's room into at most so many parts
 * @param packingSteps the roundings tried from one whole number of parts to the next
 * @param largestRegion in stations
 * @param regionNoise lets each search grow other regions
 */
record CutTuning(
        double tolerance,
        double leastExcess,
        double negligible,
        double hardlyATrain,
        int mostTried,
        int mostParts,
        int packingSteps,
        int largestRegion,
        double regionNoise) {
    static final CutTuning DEFAULT = new CutTuning(1e-3, 0.02, 0.01, 0.1, 12, 7, 3, 20, 3);
}
