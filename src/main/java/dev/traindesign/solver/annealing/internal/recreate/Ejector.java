package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.Arrays;

/** Takes blocks off again where rechaining could not bring the plan within a limit. */
final class Ejector {
    private final Draft draft;
    private final Move move;
    private final Rng rng;
    private final IntList order;

    /** The list gets the blocks taken off. */
    Ejector(Draft draft, Move move, IntList order, Rng rng) {
        this.draft = draft;
        this.move = move;
        this.order = order;
        this.rng = rng;
    }

    /** Takes off the blocks over a limit, one of each train that is, and one stop's at each such station. */
    void eject() {
        order.clear();
        for (int i = 0; i < move.blocks.size() && draft.itineraries.excess() > 0; i++) {
            if (draft.itineraries.excessOf(move.blocks.get(i)) > 0) {
                eject(move.blocks.get(i));
            }
        }
        for (int i = 0; i < move.touchedLegs.size() && draft.trains.excess() > 0; i++) {
            int leg = move.touchedLegs.get(i);
            if (draft.legs.isOpen(leg) && draft.trains.excessOf(draft.trains.trainOf(leg)) > 0) {
                eject(someBlockOn(draft.trains.trainOf(leg)));
            }
        }
        if (draft.stationUse.excess() > 0) {
            Arrays.stream(draft.stationUse.over()).forEach(this::ejectAt);
        }
    }

    /** Takes off the blocks that one train picks up or sets out at the station. */
    private void ejectAt(int station) {
        int chosen = NONE;
        int seen = 0;
        for (int i = 0; i < draft.legs.departures.size(station); i++) {
            int hop = draft.legs.departures.get(station, i);
            chosen = draft.trains.haltsBefore(hop) && rng.below(++seen) == 0 ? hop : chosen;
        }
        if (chosen != NONE) {
            int before = draft.trains.previous(chosen);
            move.takeUnlessThrough(before, chosen, chosen, order);
            if (before != NONE) {
                move.takeUnlessThrough(before, chosen, before, order);
            }
        }
    }

    private void eject(int block) {
        if (block != NONE) {
            move.take(block);
            order.add(block);
        }
    }

    private int someBlockOn(int train) {
        int chosen = NONE;
        int seen = 0;
        for (int hop = train; hop != NONE; hop = draft.trains.next(hop)) {
            int block = Sampling.pick(draft.itineraries.aboard, hop, rng);
            if (block != NONE && rng.below(++seen) == 0) {
                chosen = block;
            }
        }
        return chosen;
    }
}
