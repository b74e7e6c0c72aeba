package dev.traindesign.solver.annealing.internal.ruin.legs;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.recreate.InsertionPrices;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.ruin.RemovalCandidates;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;

/** The legs that a ruin wants closed and opened. It first plans them, then makes all the changes at once. */
public final class LegChange {
    /** Few pairs of legs have a crew segment that joins their ends, so several are drawn. */
    static final int TRIANGLE_DRAWS = 2;

    private static final int MOST_RIVALS = 6;

    private final Problem problem;
    private final Legs legs;
    private final Itineraries itineraries;
    private final Move move;
    private final RemovalCandidates candidates;
    private final InsertionPrices insertionPrices;
    private final Rng rng;
    private final IntList legsToClose = new IntList();
    private final IntList directionsToOpen = new IntList();
    private final IntList opened = new IntList();

    public LegChange(Draft draft, Move move, RemovalCandidates candidates, InsertionPrices insertionPrices, Rng rng) {
        this.move = move;
        this.candidates = candidates;
        this.insertionPrices = insertionPrices;
        this.rng = rng;
        problem = draft.problem;
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    public void apply() {
        for (int i = 0; i < legsToClose.size(); i++) {
            int leg = legsToClose.get(i);
            closeNow(leg);
            if (directionsToOpen.isEmpty() && i % 2 == 0) {
                candidates.addAt(rng.chance(0.5) ? legs.tail(leg) : legs.end(leg));
            }
        }
        opened.clear();
        for (int i = 0; i < directionsToOpen.size(); i++) {
            openNow(directionsToOpen.get(i));
        }
        for (int i = 0; i < opened.size(); i++) {
            takeSuited(opened.get(i));
        }
        legsToClose.clear();
        directionsToOpen.clear();
    }

    /** Closes the leg, or a lighter one that runs beside it. */
    public void close(int leg, boolean bothWays) {
        if (leg != NONE) {
            legsToClose.add(lightOf(legs.direction(leg), leg));
            int back = bothWays ? someLegBack(leg) : NONE;
            if (back != NONE) {
                legsToClose.add(back);
            }
        }
    }

    public void open(int direction, boolean bothWays) {
        directionsToOpen.add(direction);
        if (bothWays) {
            directionsToOpen.add(Network.opposite(direction));
        }
    }

    private void closeNow(int leg) {
        if (leg != NONE && legs.isOpen(leg) && move.close(leg) && rng.chance(0.7)) {
            insertionPrices.bar(legs.direction(leg));
        }
    }

    private void openNow(int direction) {
        int leg = move.open(direction);
        if (leg == NONE) {
            makeRoomFor(direction);
            leg = move.open(direction);
        }
        if (leg != NONE) {
            opened.add(leg);
        }
    }

    /** Closes a leg on each full link of one of the direction's paths. */
    private void makeRoomFor(int direction) {
        LegGraph graph = problem.legGraph;
        for (int node = graph.startNode(direction); node != graph.endNode(direction); ) {
            int step = graph.firstStep(node) + rng.below(graph.firstStep(node + 1) - graph.firstStep(node));
            int arc = graph.arc(step);
            if (legs.spareTrains(arc) <= 0) {
                int back = Network.opposite(arc);
                int hop = Sampling.pick(legs.over, problem.limitsBothDirections && rng.chance(0.5) ? back : arc, rng);
                closeNow(hop == NONE ? NONE : legs.legOf(hop));
            }
            node = graph.target(step);
        }
    }

    /** Takes blocks that the leg, or a part of it, would suit. */
    private void takeSuited(int leg) {
        int last = legs.lastHop(leg);
        int boarding = leg + (rng.chance(0.7) ? 0 : rng.below(last - leg + 1));
        int leaving = last - (rng.chance(0.7) ? 0 : rng.below(last - boarding + 1));
        candidates.addAt(legs.tail(boarding));
        candidates.addAt(legs.head(leaving));
        candidates.takeSuited(legs.tail(boarding), legs.head(leaving), 2 + rng.below(6));
    }

    private int someLegBack(int leg) {
        return lightOf(Network.opposite(legs.direction(leg)), NONE);
    }

    /** The lightest of a few legs in the direction, or of those and the rival: it is the likeliest to be spared. */
    private int lightOf(int direction, int rival) {
        int lightest = rival;
        int draws = rng.below(1 + MOST_RIVALS) + (rival == NONE ? 1 : 0);
        for (int i = 0; i < draws; i++) {
            int leg = Sampling.pick(legs.running, direction, rng);
            if (lightest == NONE || itineraries.load(leg) < itineraries.load(lightest)) {
                lightest = leg;
            }
        }
        return lightest;
    }

    void closeExactly(int leg) {
        legsToClose.add(leg);
    }
}
