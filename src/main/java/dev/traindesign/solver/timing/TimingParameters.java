package dev.traindesign.solver.timing;

/** The tuning of the search for times. */
final class TimingParameters {
    /** The share of the budget in which trains and rides are designed. The rest goes to their times. */
    static final double DESIGN_SHARE = 0.88;

    /** An iteration is so many moves, which makes it about as much work as one of the design's. */
    static final int MOVES_PER_ITERATION = 20;

    /** The moves for each train in a quick timing, which serves until there is a better one. */
    static final int QUICK_MOVES_PER_TRAIN = 100;

    /** The moves for each train that may go to mending clashes after a cooling. */
    static final int MENDING_MOVES_PER_TRAIN = 2000;

    /** The first temperature, as a share of what a cycle's wait costs the average ride. */
    static final double FIRST_TEMPERATURE = 0.7;

    /** The last temperature, as a share of the first. */
    static final double LAST_TEMPERATURE = 0.008;

    /** The last share of a cooling, over which the temperature fades to nothing so that every minute of slack is taken up. */
    static final double QUENCH_SHARE = 0.2;

    /** The least penalty for a minute of clash, as a share of the first temperature. */
    static final double LEAST_PENALTY = 0.003;

    /** The factor by which a penalty rises or falls after each round of moves. */
    static final double PENALTY_STEP = 1.05;

    /** The factor by which all penalties rise after each round of mending. */
    static final double MENDING_STEP = 1.2;

    /** The moves for each train in a round. */
    static final int ROUND_MOVES_PER_TRAIN = 10;

    /** The share of retimings that aim at a connection. */
    static final double CONNECTION_SHARE = 0.45;

    /** The share of retimings that slide clear of other trains. The others may push in, at a penalty. */
    static final double SLIDE_SHARE = 0.7;

    /** The share of moves that exchange rides, where rides may change. */
    static final double EXCHANGE_SHARE = 0.3;

    /** The share of a cycle that the design expects a swap to wait, beyond the least. */
    static final double EXPECTED_WAIT = 0.25;

    /** The blocks that the design expects to stay aboard through a work event. */
    static final double BLOCKS_STAYING_ABOARD = 2;

    /** The share of a yard's track time that the design may book. Beyond it, trains stand long for a track. */
    static final double MOST_TRACK_USE = 0.92;

    private TimingParameters() {}
}
