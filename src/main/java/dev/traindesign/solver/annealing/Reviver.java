package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.List;

/** The ruin that puts an earlier train back together, which other moves would hardly hit upon. */
final class Reviver implements Ruiner {
    private static final int NONE = Trains.NONE;

    private final Draft draft;
    private final Legs legs;
    private final Trains trains;
    private final Workbench bench;
    private final Candidates candidates;
    private final Tariff tariff;
    private final Rng rng;
    private final IntSet chosen = new IntSet();

    Reviver(Draft draft, Workbench bench, Candidates candidates, Tariff tariff, Rng rng) {
        this.draft = draft;
        this.bench = bench;
        this.candidates = candidates;
        this.tariff = tariff;
        this.rng = rng;
        legs = draft.legs;
        trains = draft.trains;
    }

    @Override
    public void apply(Ruin ruin, int station, int hop) {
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
            draft.link(legs.lastHop[chosen.get(i - 1)], chosen.get(i));
        }
        candidates.takeSome(Integer.MAX_VALUE);
        candidates.addAt(station);
        // Relinking would mend an excess by breaking the train up again.
        tariff.prohibitExcess();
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
                    && draft.kept.priceOfAltering(trains.trainOf[leg]) == 0
                    && !chosen.contains(leg)
                    && rng.below(++seen) == 0) {
                found = leg;
            }
        }
        return found == NONE && legs.haveRoomFor(wanted.arcs()) ? draft.open(wanted.direction(), wanted.arcs()) : found;
    }

    private void isolate(int leg) {
        bench.touchAround(leg);
        draft.isolate(leg);
        for (int hop = leg; hop < legs.hopsEnd(leg); hop++) {
            candidates.addAboard(hop);
        }
    }
}
