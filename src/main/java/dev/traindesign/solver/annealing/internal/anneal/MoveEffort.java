package dev.traindesign.solver.annealing.internal.anneal;

import dev.traindesign.solver.annealing.internal.problem.Problem;

/**
 * How much one iteration tries. A small instance has time for thorough moves; a large one gains more from many.
 *
 * @param mostBlocksDrawn the most blocks that a ruin takes off at random, beside those that it must
 * @param rechainings those tried at random after each ruin
 * @param openingChance that the blocks may open legs
 * @param openingChanceAfterLegs the same, after a ruin that changes legs
 * @param turningAwayChance that a block may board a train that leads away from its destination
 */
record MoveEffort(
        int mostBlocksDrawn,
        int rechainings,
        double openingChance,
        double openingChanceAfterLegs,
        double turningAwayChance) {
    private static final MoveEffort SMALL = new MoveEffort(14, 6, 0.2, 0.7, 0.5);
    private static final MoveEffort LARGE = new MoveEffort(11, 3, 0.1, 0.4, 0.3);
    private static final MoveEffort THICK = new MoveEffort(9, 6, 0.2, 0.7, 0.5);

    static MoveEffort of(Problem problem) {
        return problem.isThick() ? THICK : problem.isLarge() ? LARGE : SMALL;
    }
}
