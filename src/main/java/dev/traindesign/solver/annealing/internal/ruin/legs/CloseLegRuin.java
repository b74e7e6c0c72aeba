package dev.traindesign.solver.annealing.internal.ruin.legs;

import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** Closes a leg, or a round trip: the leg and one that runs back. */
public final class CloseLegRuin implements Ruin {
    private final Legs legs;
    private final LegChange change;
    private final boolean roundTrip;

    public CloseLegRuin(Legs legs, LegChange change, boolean roundTrip) {
        this.legs = legs;
        this.change = change;
        this.roundTrip = roundTrip;
    }

    @Override
    public void apply(int station, int hop) {
        change.close(legs.legOf(hop), roundTrip);
        change.apply();
    }
}
