package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Replaces one leg by two. */
public final class DetourRuin implements Ruin {
    private final Draft draft;
    private final LegChange change;
    private final Rng rng;

    public DetourRuin(Draft draft, LegChange change, Rng rng) {
        this.draft = draft;
        this.change = change;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        Problem problem = draft.problem;
        int leg = draft.legs.legOf(hop);
        for (int i = 0; i < LegChange.TRIANGLE_DRAWS; i++) {
            int first = Sampling.pick(problem.legGraph.directionsFrom, draft.legs.tail(leg), rng);
            int second = problem.directionBetween(problem.paths.end(first), draft.legs.end(leg));
            if (second != NONE) {
                boolean bothWays = rng.chance(0.4);
                change.close(leg, bothWays);
                change.open(first, bothWays);
                change.open(second, bothWays);
                change.apply();
                return;
            }
        }
    }
}
