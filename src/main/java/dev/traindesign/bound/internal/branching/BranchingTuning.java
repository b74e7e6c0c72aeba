package dev.traindesign.bound.internal.branching;

/**
 * Tunes {@link BranchAndBound} and {@link Portfolio}. No value can make a bound wrong.
 *
 * @param settled a node is solved well enough to split once its value and estimate agree to this share
 * @param farAhead a node this share above the next is left for later, before multipliers run away on one with no plan
 * @param firstSteps of the primal-dual method, in the root's first round. Later rounds take more
 * @param steps of the primal-dual method, in a round of a node's first visit
 * @param roundsPerVisit the most rounds before a node is split, settled or not
 * @param roundsBetweenCuts how often cuts are sought
 * @param roundsWithoutGain after so many, the root is split
 * @param mostVisits to a node that cannot be split, before the search ends
 * @param firstReview from this visit on, the search ends when twice the visits have gained next to nothing
 * @param mostNodes open at once
 * @param largestDetailed the size up to which a more detailed relaxation is tried
 * @param trialsPerRoot a trial gets so many times the work of the plain root
 * @param leastTrial in steps of work
 */
record BranchingTuning(
        double settled,
        double farAhead,
        int firstSteps,
        int steps,
        int roundsPerVisit,
        int roundsBetweenCuts,
        int roundsWithoutGain,
        int mostVisits,
        int firstReview,
        int mostNodes,
        int largestDetailed,
        int trialsPerRoot,
        long leastTrial) {
    static final BranchingTuning DEFAULT =
            new BranchingTuning(3e-5, 5e-4, 30, 100, 8, 4, 30, 12, 256, 20_000, 20_000, 3, 50_000_000);
}
