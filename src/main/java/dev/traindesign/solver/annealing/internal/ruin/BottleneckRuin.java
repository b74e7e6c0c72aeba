package dev.traindesign.solver.annealing.internal.ruin;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.CarDistances;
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
    private final Network network;
    private final Demand demand;
    private final Legs legs;
    private final Itineraries itineraries;
    private final Move move;
    private final RemovalCandidates candidates;
    private final Rng rng;

    BottleneckRuin(Draft draft, Move move, RemovalCandidates candidates, Rng rng) {
        this.move = move;
        this.candidates = candidates;
        this.rng = rng;
        problem = draft.problem;
        network = problem.network;
        demand = problem.demand;
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    /** The block is the move's urgent one. */
    @Override
    public void apply(int origin, int unused) {
        int block = move.urgent();
        CarDistances.Table remaining = problem.distances.to(demand.destination(block));
        boolean onlyFullLinks = rng.chance(0.7);
        for (int arc = nextArc(origin, remaining); arc != NONE; arc = nextArc(network.head(arc), remaining)) {
            if (!hasRoom(block, arc) && (legs.spareTrains(arc) <= 0 || (!onlyFullLinks && rng.chance(0.5)))) {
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

    /** An arc that leads nearer, mostly the best one. */
    private int nextArc(int station, CarDistances.Table remaining) {
        boolean strays = rng.chance(0.15);
        int chosen = NONE;
        long least = Long.MAX_VALUE;
        for (int arc : network.arcsFrom(station)) {
            if (problem.paths.isCrewed(arc) && remaining.rank(network.head(arc)) < remaining.rank(station)) {
                long price = strays
                        ? rng.below(1 << 20)
                        : problem.prices.carTravel(arc) + remaining.cost(network.head(arc), 1);
                if (price < least) {
                    least = price;
                    chosen = arc;
                }
            }
        }
        return chosen;
    }

    private boolean hasRoom(int block, int arc) {
        int station = network.tail(arc);
        for (int i = 0; i < legs.departures.size(station); i++) {
            int hop = legs.departures.get(station, i);
            if (legs.arc(hop) == arc && itineraries.hasRoom(hop, demand.feet(block), demand.tons(block))) {
                return true;
            }
        }
        return false;
    }

    /** Makes room aboard a train on the arc, or frees a train's place on its link. */
    private void clear(int block, int arc) {
        candidates.addOn(arc);
        int hop = legs.someHopOver(arc, rng);
        if (hop == NONE || (legs.spareTrains(arc) <= 0 && rng.chance(0.3))) {
            int back = Network.opposite(arc);
            int rival = problem.limitsBothDirections ? legs.someHopOver(back, rng) : hop;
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
