package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;

/** The first half of a move: takes related blocks off around a station, and may close or open legs. */
final class Ruins {
    private static final int NONE = Trains.NONE;

    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Workbench bench;
    private final Tariff tariff;
    private final Rng rng;
    private final IntSet seen = new IntSet();
    private final IntList candidates = new IntList();
    private final IntList opened = new IntList();

    private final Relinker relinker;

    Ruins(Draft draft, Workbench bench, Relinker relinker, Tariff tariff, Rng rng) {
        this.relinker = relinker;
        this.bench = bench;
        this.tariff = tariff;
        this.rng = rng;
        problem = draft.problem;
        network = problem.network;
        demand = problem.demand;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
    }

    void apply(Ruin kind, int station) {
        seen.clear();
        candidates.clear();
        opened.clear();
        int hop = legs.departures.pick(station, rng);
        int size = 1 + rng.below(1 + rng.below(14));
        switch (hop == NONE && kind != Ruin.NEW_LEG && kind != Ruin.NEW_ROUND_TRIP ? Ruin.STATION : kind) {
            case STATION -> nameAt(station);
            case LINK -> nameOnLink(hop);
            case COMPANIONS -> nameCompanions(hop);
            case LEG -> closeLeg(legs.legOf(hop), false);
            case ROUND_TRIP -> closeLeg(legs.legOf(hop), true);
            case STRETCH -> closeStretch(legs.legOf(hop));
            case NEW_LEG -> speculate(station, false);
            case NEW_ROUND_TRIP -> speculate(station, true);
            case SHORTCUT -> shortcut(legs.legOf(hop));
            case DETOUR -> detour(legs.legOf(hop));
            case STOP -> clearStop(hop);
            case THROUGH -> runThrough(station, hop);
            case RECHAIN -> {
                rechain(legs.arrivals.pick(station, rng), hop);
                return;
            }
        }
        for (int i = 0; i < opened.size(); i++) {
            if (legs.isOpen(opened.get(i))) {
                takeSuited(opened.get(i));
            }
        }
        takeSome(bench.blocks.size() == 0 ? size + 1 : (int) (size * 1 * rng.nextDouble()));
    }

    private void takeSome(int count) {
        for (int i = 0; i < count && !candidates.isEmpty(); i++) {
            candidates.swap(rng.below(candidates.size()), candidates.size() - 1);
            bench.take(candidates.removeLast());
        }
    }

    private void name(int block) {
        if (seen.add(block)) {
            candidates.add(block);
        }
    }

    private void nameAboard(int hop) {
        for (int i = 0; i < itineraries.aboard.size(hop); i++) {
            name(itineraries.aboard.get(hop, i));
        }
    }

    private void nameAt(int station) {
        for (int i = 0; i < problem.blocksAt.size(station); i++) {
            name(problem.blocksAt.get(station, i));
        }
        for (int i = 0; i < legs.departures.size(station); i++) {
            nameAboard(legs.departures.get(station, i));
        }
    }

    private void nameOnLink(int hop) {
        nameOnArc(legs.arc(hop));
        if (rng.chance(0.3)) {
            nameOnArc(Network.opposite(legs.arc(hop)));
        }
    }

    private void nameOnArc(int arc) {
        int station = network.tail(arc);
        for (int i = 0; i < legs.departures.size(station); i++) {
            int hop = legs.departures.get(station, i);
            if (legs.arc(hop) == arc) {
                nameAboard(hop);
            }
        }
    }

    private void nameCompanions(int hop) {
        int block = itineraries.aboard.pick(hop, rng);
        if (block == NONE || rng.chance(0.3)) {
            for (int along = trains.trainOf(hop); along != NONE; along = trains.next(along)) {
                nameAboard(along);
            }
            return;
        }
        for (int i = 0; i < itineraries.hops.size(block); i++) {
            nameOnArc(legs.arc(itineraries.hops.get(block, i)));
        }
    }

    private void closeLeg(int leg, boolean withOpposite) {
        int direction = legs.direction(leg);
        close(leg);
        if (withOpposite) {
            close(someLeg(Network.opposite(direction)));
        }
        nameAt(rng.chance(0.5) ? problem.paths.start(direction) : problem.paths.end(direction));
    }

    private void closeStretch(int firstLeg) {
        boolean withOpposites = rng.chance(0.3);
        int leg = firstLeg;
        for (int left = 2 + rng.below(2); left > 0 && leg != NONE && legs.isOpen(leg); left--) {
            int next = trains.next(legs.lastHop(leg));
            if (next == NONE || rng.chance(0.3)) {
                next = someLegFrom(legs.end(leg));
            }
            closeLeg(leg, withOpposites);
            leg = next;
        }
    }

    private void speculate(int station, boolean roundTrip) {
        int node = problem.legGraph.boardings.pick(station, rng);
        if (node == NONE) {
            return;
        }
        int direction = problem.legGraph.direction(node);
        direction = rng.chance(0.5) ? direction : Network.opposite(direction);
        if (rng.chance(0.5)) {
            int rival = someLegFrom(rng.chance(0.5) ? problem.paths.start(direction) : problem.paths.end(direction));
            if (rival != NONE) {
                int rivalDirection = legs.direction(rival);
                boolean outward = rng.chance(0.5);
                if (roundTrip || outward) {
                    close(rival);
                }
                if (roundTrip || !outward) {
                    close(someLeg(Network.opposite(rivalDirection)));
                }
            }
        }
        open(direction, roundTrip);
    }

    /** Replaces two legs in a row by one, which keeps the trains in balance; or does so both ways, for the crews too. */
    private void shortcut(int leg) {
        int next = someLegFrom(legs.end(leg));
        int direct = next == NONE ? NONE : problem.directionBetween(legs.tail(leg), legs.end(next));
        if (direct != NONE) {
            boolean bothWays = rng.chance(0.4);
            closeLeg(leg, bothWays);
            if (legs.isOpen(next)) {
                closeLeg(next, bothWays);
            }
            open(direct, bothWays);
        }
    }

    /** The reverse of a shortcut. */
    private void detour(int leg) {
        int first = problem.legGraph.directionsFrom.pick(legs.tail(leg), rng);
        int second = problem.directionBetween(problem.paths.end(first), legs.end(leg));
        if (second != NONE) {
            boolean bothWays = rng.chance(0.4);
            closeLeg(leg, bothWays);
            open(first, bothWays);
            open(second, bothWays);
        }
    }

    private void close(int leg) {
        if (leg != NONE && bench.close(leg) && rng.chance(0.7)) {
            tariff.bar(legs.direction(leg));
        }
    }

    private void open(int direction, boolean withOpposite) {
        int leg = bench.open(direction);
        if (leg == NONE) {
            makeRoomFor(direction);
            leg = bench.open(direction);
        }
        if (leg != NONE) {
            opened.add(leg);
        }
        if (withOpposite) {
            open(Network.opposite(direction), false);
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
                int leg = someLegOver(problem.limitOf(back) == problem.limitOf(arc) && rng.chance(0.5) ? back : arc);
                close(leg == NONE ? someLegOver(back) : leg);
            }
            node = graph.target(step);
        }
    }

    private int someLegOver(int arc) {
        int station = network.tail(arc);
        int chosen = NONE;
        int found = 0;
        for (int i = 0; i < legs.departures.size(station); i++) {
            int hop = legs.departures.get(station, i);
            if (legs.arc(hop) == arc && rng.below(++found) == 0) {
                chosen = legs.legOf(hop);
            }
        }
        return chosen;
    }

    /** Takes the blocks nearby for which the leg lies on a way about as short as their own. */
    private void takeSuited(int leg) {
        int boarding = leg + (rng.chance(0.7) ? 0 : rng.below(legs.lastHop(leg) - leg + 1));
        int leaving = legs.lastHop(leg) - (rng.chance(0.7) ? 0 : rng.below(legs.lastHop(leg) - boarding + 1));
        int from = legs.tail(boarding);
        int to = legs.head(leaving);
        nameAt(from);
        nameAt(to);
        CarDistances.Table toFrom = problem.distances.to(from);
        CarDistances.Table toTo = problem.distances.to(to);
        int left = 2 + rng.below(6);
        candidates.shuffle(rng);
        for (int i = 0; i < candidates.size() && left > 0; i++) {
            int block = candidates.get(i);
            int cars = demand.cars(block);
            long through = toFrom.cost(demand.origin(block), cars)
                    + toFrom.cost(to, cars)
                    + toTo.cost(demand.destination(block), cars);
            boolean sameWay = toFrom.rank(demand.destination(block)) > toFrom.rank(demand.origin(block))
                    || toTo.rank(demand.origin(block)) > toTo.rank(demand.destination(block));
            if (sameWay
                    && through <= itineraries.travelCost(block) + problem.prices.workEvent()
                    && !bench.blocks.contains(block)) {
                bench.take(block);
                left--;
            }
        }
    }

    private int someLegFrom(int station) {
        int hop = legs.departures.pick(station, rng);
        return hop != NONE && legs.legOf(hop) == hop ? hop : NONE;
    }

    private int someLeg(int direction) {
        int station = problem.paths.start(direction);
        int chosen = NONE;
        int found = 0;
        for (int i = 0; i < legs.departures.size(station); i++) {
            int leg = legs.departures.get(station, i);
            if (legs.legOf(leg) == leg && legs.direction(leg) == direction && rng.below(++found) == 0) {
                chosen = leg;
            }
        }
        return chosen;
    }

    /** Takes every block that makes the train stop before the hop, or at its next stop after it. */
    private void clearStop(int someHop) {
        int hop = someHop;
        while (trains.next(hop) != NONE && !trains.haltsAfter(hop)) {
            hop = trains.next(hop);
        }
        if (trains.next(hop) == NONE) {
            nameAboard(hop);
            takeSome(candidates.size());
        } else {
            takeUnlessThrough(hop, trains.next(hop));
        }
        nameAt(legs.head(hop));
    }

    /** Chains an arriving leg to a departing one that shares a block with it, and takes the blocks that would stop it. */
    private void runThrough(int station, int someHop) {
        int block = itineraries.aboard.pick(someHop, rng);
        int index = block == NONE ? 0 : itineraries.hops.indexOf(block, someHop);
        int hop = index == 0 || rng.chance(0.2)
                ? legs.arrivals.pick(station, rng)
                : itineraries.hops.get(block, index - 1);
        if (rechain(hop, someHop)) {
            takeUnlessThrough(hop, someHop);
        }
        nameAt(station);
    }

    private boolean rechain(int hop, int leg) {
        if (hop == NONE
                || legs.lastHop(legs.legOf(hop)) != hop
                || legs.legOf(leg) != leg
                || legs.isPinned(hop)
                || legs.isPinned(leg)) {
            return false;
        }
        bench.touchHop(trains.next(hop));
        bench.touchHop(trains.previous(leg));
        bench.touchHop(hop);
        bench.touchHop(leg);
        if (trains.next(hop) != leg) {
            relinker.relink(hop, leg);
        }
        return true;
    }

    private void takeUnlessThrough(int hop, int nextHop) {
        for (int i = itineraries.aboard.size(hop) - 1; i >= 0; i--) {
            if (itineraries.onward(hop, i) != nextHop) {
                bench.take(itineraries.aboard.get(hop, i));
            }
        }
        for (int i = itineraries.aboard.size(nextHop) - 1; i >= 0; i--) {
            int block = itineraries.aboard.get(nextHop, i);
            int index = itineraries.hops.indexOf(block, nextHop);
            if (index == 0 || itineraries.hops.get(block, index - 1) != hop) {
                bench.take(block);
            }
        }
    }
}
