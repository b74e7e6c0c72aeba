package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;

/** The first half of a move: takes related blocks off around a station, and may close or open legs. */
final class Ruins {
    private static final int NONE = Trains.NONE;

    enum Kind {
        STATION,
        LINK,
        COMPANIONS,
        LEG,
        ROUND_TRIP,
        STRETCH,
        NEW_LEG,
        NEW_ROUND_TRIP,
        SHORTCUT,
        DETOUR
    }

    private final Problem problem;
    private final Network network;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Workbench bench;
    private final Tariff tariff;
    private final Rng rng;
    private final IntSet seen = new IntSet();
    private final IntList candidates = new IntList();
    private final IntList opened = new IntList();

    Ruins(Draft draft, Workbench bench, Tariff tariff, Rng rng) {
        this.bench = bench;
        this.tariff = tariff;
        this.rng = rng;
        problem = draft.problem;
        network = problem.network;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
    }

    void apply(Kind kind, int station) {
        seen.clear();
        candidates.clear();
        opened.clear();
        int hop = legs.departures.pick(station, rng);
        int size = 1 + rng.below(1 + rng.below(14));
        switch (hop == NONE && kind != Kind.NEW_LEG && kind != Kind.NEW_ROUND_TRIP ? Kind.STATION : kind) {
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
        }
        for (int i = 0; i < opened.size(); i++) {
            takeSuited(opened.get(i));
        }
        takeSome(bench.blocks.size() == 0 ? size + 1 : (int) (size * rng.nextDouble()));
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
        if (leg != NONE) {
            opened.add(leg);
        }
        if (withOpposite) {
            open(Network.opposite(direction), false);
        }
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
            int cars = network.cars(block);
            long through = toFrom.cost(network.origin(block), cars)
                    + toFrom.cost(to, cars)
                    + toTo.cost(network.destination(block), cars);
            boolean sameWay = toFrom.rank(network.destination(block)) > toFrom.rank(network.origin(block))
                    || toTo.rank(network.origin(block)) > toTo.rank(network.destination(block));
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
}
