package dev.traindesign.solver.annealing.internal.recreate;

/** How far the router looks. A narrower search is shorter, at the risk of a dearer way or none. */
public final class SearchScope {
    private boolean opens = true;
    private boolean turnsAway = true;
    private double greed = 1;
    private double friction;
    private int choices = Integer.MAX_VALUE;

    /**
     * Ends any narrowing.
     *
     * @param newOpens whether a block may open legs
     * @param newTurnsAway whether it may board a train, or open a leg, that leads away from its destination
     * @param newFriction the share of its room on a train that it expects to pay for each mile left. A small block's own
     *     miles cost so little that its search would otherwise cover the network
     */
    public void reset(boolean newOpens, boolean newTurnsAway, double newFriction) {
        opens = newOpens;
        turnsAway = newTurnsAway;
        friction = newFriction;
        greed = 1;
        choices = Integer.MAX_VALUE;
    }

    /** Weighs the miles left by a factor, and boards only so many of the trains over one arc. */
    public void narrow(double newGreed, int newChoices) {
        greed = newGreed;
        choices = newChoices;
    }

    boolean opens() {
        return opens;
    }

    boolean turnsAway() {
        return turnsAway;
    }

    double greed() {
        return greed;
    }

    public double friction() {
        return friction;
    }

    int choices() {
        return choices;
    }
}
