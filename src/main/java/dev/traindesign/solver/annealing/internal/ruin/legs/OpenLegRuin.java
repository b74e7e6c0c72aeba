package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Opens a leg or a round trip on speculation, perhaps closing one nearby. */
public final class OpenLegRuin implements Ruin {
    private final Draft draft;
    private final LegChange change;
    private final boolean roundTrip;
    private final Rng rng;

    public OpenLegRuin(Draft draft, LegChange change, boolean roundTrip, Rng rng) {
        this.draft = draft;
        this.change = change;
        this.roundTrip = roundTrip;
        this.rng = rng;
    }

    @Override
    public void apply(int station, int hop) {
        Problem problem = draft.problem;
        int[] arcs = problem.network.arcsFrom(station);
        int step = Sampling.pick(problem.legGraph.steps, arcs[rng.below(arcs.length)], rng);
        if (step == NONE) {
            return;
        }
        int drawn = problem.legGraph.direction(problem.legGraph.source(step));
        int direction = rng.chance(0.5) ? drawn : Network.opposite(drawn);
        change.open(direction, roundTrip);
        // A rival that leaves or arrives where the new leg does keeps the balance at that end.
        if (rng.chance(0.6)) {
            int rival = rng.chance(0.5)
                    ? draft.legs.someLegFrom(problem.paths.start(direction), rng)
                    : draft.legs.someLegTo(problem.paths.end(direction), rng);
            change.close(rival, roundTrip);
        }
        change.apply();
    }

    @Override
    public boolean needsHop() {
        return false;
    }
}
