package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** Replaces two legs in a row by one. That keeps the trains in balance, and the crews too when done both ways. */
public final class ShortcutRuin implements Ruin {
    private final Draft draft;
    private final LegChange change;
    private final Rng rng;

    public ShortcutRuin(Draft draft, LegChange change, Rng rng) {
        this.draft = draft;
        this.change = change;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        Legs legs = draft.legs;
        int leg = legs.legOf(hop);
        for (int i = 0; i < LegChange.TRIANGLE_DRAWS; i++) {
            int next = legs.someLegFrom(legs.end(leg), rng);
            int direct = next == NONE ? NONE : draft.problem.directionBetween(legs.tail(leg), legs.end(next));
            if (direct != NONE) {
                boolean bothWays = rng.chance(0.4);
                change.close(leg, bothWays);
                change.close(next, bothWays);
                change.open(direct, bothWays);
                change.apply();
                return;
            }
        }
    }
}
