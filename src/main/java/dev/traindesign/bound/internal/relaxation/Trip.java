package dev.traindesign.bound.internal.relaxation;

/** One way for a block to travel, or to be missed, and the share of the block that takes it in the relaxation. */
public final class Trip {
    public final int[] moves;
    /** Car miles and swaps, or the miss, in the scale of the prices. */
    final double price;

    double share;
    /** The rounds for which the trip has been unused and clearly dearer than the block's best. */
    int idleRounds;

    public Trip(int[] moves, double price) {
        this.moves = moves;
        this.price = price;
    }

    /** The same way, with no share and no history. */
    public Trip unused() {
        return new Trip(moves, price);
    }
}
