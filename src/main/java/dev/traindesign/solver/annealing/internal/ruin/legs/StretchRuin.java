package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** Closes two or three legs in a row. */
public final class StretchRuin implements Ruin {
    private final Draft draft;
    private final LegChange change;
    private final Rng rng;

    public StretchRuin(Draft draft, LegChange change, Rng rng) {
        this.draft = draft;
        this.change = change;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        Legs legs = draft.legs;
        boolean bothWays = rng.chance(0.3);
        int leg = legs.legOf(hop);
        for (int left = 2 + rng.below(2); left > 0 && leg != NONE; left--) {
            change.close(leg, bothWays);
            int next = draft.trains.next(legs.lastHop(leg));
            leg = next == NONE || rng.chance(0.3) ? legs.someLegFrom(legs.end(leg), rng) : next;
        }
        change.apply();
    }
}
