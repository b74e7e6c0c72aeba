package dev.traindesign.solver.annealing.internal.problem;

import java.util.function.IntUnaryOperator;

/**
 * A limit on a sum. It says what counts towards it and how much is allowed; the draft then keeps the count, and the
 * router, the rechainer and the ejections steer by it. {@link LimitSet} lists those of an instance.
 */
public sealed interface Limit {
    /** What a train uses by running over an arc. */
    interface ArcUse {
        /** The previous arc is {@link Problem#NONE} at the train's start. */
        long of(int previousArc, int arc);
    }

    /** On each train's route. */
    public record OnTrain(long most, ArcUse use) implements Limit {
        /** In quarters of the limit, so that a train which is far over it counts for more. */
        public int excess(long used) {
            return used <= most ? 0 : 1 + (int) Math.min(1000, (used - most - 1) / Math.max(1, most / 4));
        }
    }

    /** On each block's rides. It may have {@code most} of what its swaps use, by station. */
    public record OnRides(IntUnaryOperator most, IntUnaryOperator perSwap) implements Limit {}

    /**
     * On what happens at each station.
     *
     * @param most by station
     * @param perTrainEnd used by a train that starts there, and by one that ends there
     * @param perSwap by block
     * @param unit how much over the limit counts as one excess
     */
    public record AtStation(
            IntUnaryOperator most, int perTrainEnd, int perWorkEvent, IntUnaryOperator perSwap, int unit)
            implements Limit {
        public int excess(int station, long used) {
            return used <= most.applyAsInt(station) ? 0 : (int) ((used - most.applyAsInt(station) + unit - 1) / unit);
        }
    }
}
