package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;

/**
 * The ruin that makes way for a missed block. What keeps a block out is seldom at its ends, where other ruins would find
 * it, but at a bottleneck along its way.
 */
final class BottleneckRuin implements Ruin {
    private final Problem problem;

    private final Demand demand;
    private final Legs legs;
    private final Itineraries itineraries;
    private final Move move;
    private final RemovalCandidates candidates;
    private final RepackRuin repack;
    private final Rng rng;
    private final IntList way = new IntList();

    BottleneckRuin(Draft draft, Move move, RemovalCandidates candidates, RepackRuin repack, Rng rng) {
        this.repack = repack;
        this.move = move;
        this.candidates = candidates;
        this.rng = rng;
        problem = draft.problem;

        demand = problem.demand;
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    /** The block is the move's urgent one. */
    @Override
    public void apply(int origin, int unused) {
        int block = move.urgent();
        problem.drawWay(block, rng, way);
        boolean onlyFullLinks = rng.chance(0.7);
        boolean repacks = move.blocks.size() == 1 && rng.chance(0.3);
        for (int i = 0; i < way.size(); i++) {
            int arc = way.get(i);
            if (!hasRoom(block, arc) && (legs.spareTrains(arc) <= 0 || (!onlyFullLinks && rng.chance(0.5)))) {
                if (repacks && repack.makeRoom(block, arc)) {
                    return;
                }
                repacks = false;
                clear(block, arc);
            }
        }
        if (move.blocks.size() == 1) {
            candidates.addAt(rng.chance(0.5) ? origin : demand.destination(block));
        }
    }

    @Override
    public boolean needsHop() {
        return false;
    }

    private boolean hasRoom(int block, int arc) {
        for (int i = 0; i < itineraries.withRoom.size(arc); i++) {
            if (itineraries.hasRoom(itineraries.withRoom.get(arc, i), demand.feet(block), demand.tons(block))) {
                return true;
            }
        }
        return false;
    }

    /** Makes room aboard a train on the arc, or frees a train's place on its link. */
    private void clear(int block, int arc) {
        candidates.addOn(arc);
        int hop = Sampling.pick(legs.over, arc, rng);
        if (hop == NONE || (legs.spareTrains(arc) <= 0 && rng.chance(0.3))) {
            int back = Network.opposite(arc);
            int rival = problem.limitsBothDirections ? Sampling.pick(legs.over, back, rng) : hop;
            if (rival != NONE) {
                candidates.addOn(back);
                move.close(legs.legOf(rival));
            }
            return;
        }
        while (itineraries.aboard.size(hop) > 0 && !itineraries.hasRoom(hop, demand.feet(block), demand.tons(block))) {
            move.take(Sampling.pick(itineraries.aboard, hop, rng));
        }
    }
}
