package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;

/** The ruins that close and open legs. Each first plans its changes, then makes them all in one place. */
final class LegRuiner implements Ruiner {
    private static final int NONE = Trains.NONE;

    /** Few pairs of legs have a crew segment that joins their ends, so several are drawn. */
    private static final int TRIANGLE_DRAWS = 2;

    private final Problem problem;
    private final Legs legs;
    private final Trains trains;
    private final Workbench bench;
    private final Candidates candidates;
    private final Tariff tariff;
    private final Rng rng;
    private final IntList legsToClose = new IntList();
    private final IntList directionsToOpen = new IntList();
    private final IntList opened = new IntList();

    LegRuiner(Draft draft, Workbench bench, Candidates candidates, Tariff tariff, Rng rng) {
        this.bench = bench;
        this.candidates = candidates;
        this.tariff = tariff;
        this.rng = rng;
        problem = draft.problem;
        legs = draft.legs;
        trains = draft.trains;
    }

    @Override
    public void apply(Ruin ruin, int station, int hop) {
        legsToClose.clear();
        directionsToOpen.clear();
        switch (ruin) {
            case LEG, ROUND_TRIP -> toClose(legs.legOf[hop], ruin == Ruin.ROUND_TRIP);
            case STRETCH -> stretch(legs.legOf[hop]);
            case SHORTCUT -> shortcut(legs.legOf[hop]);
            case DETOUR -> detour(legs.legOf[hop]);
            default -> speculate(station, ruin == Ruin.NEW_ROUND_TRIP);
        }
        for (int i = 0; i < legsToClose.size(); i++) {
            int leg = legsToClose.get(i);
            close(leg);
            if (directionsToOpen.isEmpty() && i % 2 == 0) {
                candidates.addAt(rng.chance(0.5) ? legs.tail[leg] : legs.end(leg));
            }
        }
        opened.clear();
        for (int i = 0; i < directionsToOpen.size(); i++) {
            open(directionsToOpen.get(i));
        }
        for (int i = 0; i < opened.size(); i++) {
            takeSuited(opened.get(i));
        }
    }

    private void stretch(int firstLeg) {
        boolean bothWays = rng.chance(0.3);
        int leg = firstLeg;
        for (int left = 2 + rng.below(2); left > 0 && leg != NONE; left--) {
            toClose(leg, bothWays);
            int next = trains.next[legs.lastHop[leg]];
            leg = next == NONE || rng.chance(0.3) ? someLegFrom(legs.end(leg)) : next;
        }
    }

    private void speculate(int station, boolean roundTrip) {
        int[] arcs = problem.network.arcsFrom(station);
        int step = problem.legGraph.steps.pick(arcs[rng.below(arcs.length)], rng);
        if (step == NONE) {
            return;
        }
        int drawn = problem.legGraph.direction[problem.legGraph.source[step]];
        int direction = rng.chance(0.5) ? drawn : Network.opposite(drawn);
        toOpen(direction, roundTrip);
        // A rival that leaves or arrives where the new leg does keeps the balance at that end.
        if (rng.chance(0.6)) {
            int rival = rng.chance(0.5)
                    ? someLegFrom(problem.paths.start(direction))
                    : someLegTo(problem.paths.end(direction));
            toClose(rival, roundTrip);
        }
    }

    /** Keeps the trains in balance, and the crews too when done both ways. */
    private void shortcut(int leg) {
        for (int i = 0; i < TRIANGLE_DRAWS; i++) {
            int next = someLegFrom(legs.end(leg));
            int direct = next == NONE ? NONE : problem.directionBetween(legs.tail[leg], legs.end(next));
            if (direct != NONE) {
                boolean bothWays = rng.chance(0.4);
                toClose(leg, bothWays);
                toClose(next, bothWays);
                toOpen(direct, bothWays);
                return;
            }
        }
    }

    private void detour(int leg) {
        for (int i = 0; i < TRIANGLE_DRAWS; i++) {
            int first = problem.legGraph.directionsFrom.pick(legs.tail[leg], rng);
            int second = problem.directionBetween(problem.paths.end(first), legs.end(leg));
            if (second != NONE) {
                boolean bothWays = rng.chance(0.4);
                toClose(leg, bothWays);
                toOpen(first, bothWays);
                toOpen(second, bothWays);
                return;
            }
        }
    }

    private void toClose(int leg, boolean bothWays) {
        if (leg != NONE) {
            legsToClose.add(leg);
            int back = bothWays ? someLegBack(leg) : NONE;
            if (back != NONE) {
                legsToClose.add(back);
            }
        }
    }

    private void toOpen(int direction, boolean bothWays) {
        directionsToOpen.add(direction);
        if (bothWays) {
            directionsToOpen.add(Network.opposite(direction));
        }
    }

    private void close(int leg) {
        if (leg != NONE && legs.isOpen(leg) && bench.close(leg) && rng.chance(0.7)) {
            tariff.bar(legs.direction[leg]);
        }
    }

    private void open(int direction) {
        int leg = bench.open(direction);
        if (leg == NONE) {
            makeRoomFor(direction);
            leg = bench.open(direction);
        }
        if (leg != NONE) {
            opened.add(leg);
        }
    }

    /** Closes a leg on each full link of one of the direction's paths. */
    private void makeRoomFor(int direction) {
        LegGraph graph = problem.legGraph;
        for (int node = graph.startNode[direction]; node != graph.endNode[direction]; ) {
            int step = graph.firstStep[node] + rng.below(graph.firstStep[node + 1] - graph.firstStep[node]);
            int arc = graph.arc[step];
            if (legs.spareTrains[arc] <= 0) {
                int back = Network.opposite(arc);
                int hop = legs.someHopOver(problem.limitsBothDirections && rng.chance(0.5) ? back : arc, rng);
                close(hop == NONE ? NONE : legs.legOf[hop]);
            }
            node = graph.target[step];
        }
    }

    /** Takes blocks that the leg, or a part of it, would suit. */
    private void takeSuited(int leg) {
        int last = legs.lastHop[leg];
        int boarding = leg + (rng.chance(0.7) ? 0 : rng.below(last - leg + 1));
        int leaving = last - (rng.chance(0.7) ? 0 : rng.below(last - boarding + 1));
        candidates.addAt(legs.tail[boarding]);
        candidates.addAt(legs.head[leaving]);
        candidates.takeSuited(legs.tail[boarding], legs.head[leaving], 2 + rng.below(6));
    }

    private int someLegFrom(int station) {
        int hop = legs.departures.pick(station, rng);
        return hop != NONE && legs.legOf[hop] == hop ? hop : NONE;
    }

    private int someLegTo(int station) {
        int hop = legs.arrivals.pick(station, rng);
        return hop == NONE ? NONE : legs.legOf[hop];
    }

    private int someLegBack(int leg) {
        int back = Network.opposite(legs.direction[leg]);
        int station = legs.end(leg);
        int chosen = NONE;
        int found = 0;
        for (int i = 0; i < legs.departures.size(station); i++) {
            int other = legs.legOf[legs.departures.get(station, i)];
            chosen = legs.direction[other] == back && rng.below(++found) == 0 ? other : chosen;
        }
        return chosen;
    }
}
