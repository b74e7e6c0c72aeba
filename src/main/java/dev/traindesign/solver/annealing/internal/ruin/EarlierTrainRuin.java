package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.LegPath;
import dev.traindesign.solver.annealing.internal.recreate.InsertionPrices;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.Trains;
import java.util.List;

/** The ruin that puts an earlier train back together, which other moves would hardly hit upon. */
final class EarlierTrainRuin implements Ruin {
    private final Draft draft;
    private final Legs legs;
    private final Trains trains;
    private final Move move;
    private final RemovalCandidates candidates;
    private final InsertionPrices insertionPrices;
    private final Rng rng;
    private final IntSet chosen = new IntSet();

    EarlierTrainRuin(Draft draft, Move move, RemovalCandidates candidates, InsertionPrices insertionPrices, Rng rng) {
        this.draft = draft;
        this.move = move;
        this.candidates = candidates;
        this.insertionPrices = insertionPrices;
        this.rng = rng;
        legs = draft.legs;
        trains = draft.trains;
    }

    @Override
    public void apply(int station, int hop) {
        List<LegPath> train = draft.kept.someLostAt(station, rng);
        chosen.clear();
        for (int i = 0; i < train.size(); i++) {
            int leg = findOrOpen(train.get(i));
            if (leg == NONE) {
                return;
            }
            chosen.add(leg);
        }
        for (int i = 0; i < chosen.size(); i++) {
            isolate(chosen.get(i));
        }
        for (int i = 1; i < chosen.size(); i++) {
            draft.chain(legs.lastHop(chosen.get(i - 1)), chosen.get(i));
        }
        candidates.takeSome(Integer.MAX_VALUE);
        candidates.addAt(station);
        // Rechaining would mend an excess by breaking the train up again.
        insertionPrices.prohibitExcess();
    }

    @Override
    public boolean needsHop() {
        return false;
    }

    /** Takes a leg that runs the same way on an altered train, if there is one. */
    private int findOrOpen(LegPath wanted) {
        int station = draft.problem.paths.start(wanted.direction());
        int found = NONE;
        int seen = 0;
        for (int i = 0; i < legs.departures.size(station); i++) {
            int leg = legs.departures.get(station, i);
            if (legs.isOpen(leg)
                    && legs.runsOver(leg, wanted.arcs())
                    && !legs.isPinned(leg)
                    && draft.kept.priceOfAltering(trains.trainOf(leg)) == 0
                    && !chosen.contains(leg)
                    && rng.below(++seen) == 0) {
                found = leg;
            }
        }
        return found == NONE && legs.haveRoomFor(wanted.arcs()) ? draft.open(wanted.direction(), wanted.arcs()) : found;
    }

    private void isolate(int leg) {
        move.touchAround(leg);
        draft.isolate(leg);
        for (int hop = leg; hop < legs.hopsEnd(leg); hop++) {
            candidates.addAboard(hop);
        }
    }
}
