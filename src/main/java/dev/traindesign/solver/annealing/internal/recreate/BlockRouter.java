package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.annealing.internal.problem.CarDistances;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.KeptTrains;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.Trains;

/**
 * Finds a block's cheapest itinerary by A*, guided by the miles left. The block is on the ground at a station, aboard a
 * leg not yet opened (at a node of the {@link LegGraph}), or aboard a train at the end of a hop. States are numbered in
 * that order. A train that runs is scanned to its end once boarded, so only its set-outs enter the queue.
 */
final class BlockRouter {
    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private final LegGraph graph;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final KeptTrains kept;
    private final InsertionPrices prices;
    private final SearchScope scope;
    private final LegPaths legPaths;

    private final Labels labels = new Labels();
    private final ItineraryBuilder builder;
    private final int firstNodeState;
    private final int firstHopState;

    private int block;
    private long feet;
    private long tons;
    private int destination;

    private int reservedHop;
    private int reservedArc;
    private CarDistances.Table remaining = CarDistances.Table.EMPTY;

    /** For a millionth of a mile: what the block pays, and what it expects to pay for those left. */
    private double rate;

    private double rateAhead;
    private long leastToArrive;
    private long cutOff;
    private int arrival;
    private double usualLabels;

    BlockRouter(Draft draft, InsertionPrices prices, SearchScope scope, LegPaths legPaths) {
        this.scope = scope;
        this.prices = prices;
        this.legPaths = legPaths;
        problem = draft.problem;
        network = problem.network;
        demand = problem.demand;
        graph = problem.legGraph;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
        kept = draft.kept;

        firstNodeState = network.stationCount();
        firstHopState = firstNodeState + graph.nodeCount();
        builder = new ItineraryBuilder(draft, labels, legPaths, firstNodeState, firstHopState);
    }

    /**
     * Inserts a missed block, opening legs as needed, if that is priced below the limit.
     *
     * @param hop the only one that the block may ride over that hop's arc, or {@link Problem#NONE}
     * @param thorough whether to search on long after a usual search would have ended
     */
    boolean insert(int missedBlock, long limit, int hop, boolean thorough) {
        reservedHop = hop;
        reservedArc = hop == NONE ? NONE : legs.arc(hop);
        block = missedBlock;
        feet = demand.feet(block);
        tons = demand.tons(block);
        destination = demand.destination(block);

        remaining = problem.distances.to(destination);
        int origin = demand.origin(block);
        if (!remaining.reaches(origin)) {
            return false;
        }

        rate = problem.carRate * demand.cars(block);
        rateAhead = rate * scope.greed() + scope.friction() * problem.trainRate * demand.trainShare(block);
        // The limit is in true prices, and the estimates are not.
        cutOff = limit + 2 * prices.ridePrice() + (long) (remaining.miles(origin) * (rateAhead - rate));
        leastToArrive = leastToArrive();
        arrival = NONE;
        labels.clear(firstHopState + legs.hopCount());
        labels.offer(origin, NONE, 0, left(origin) + leastToArrive, 0, 0);
        search(thorough ? Integer.MAX_VALUE : 1000 + (int) (30 * usualLabels));
        if (arrival == NONE) {
            return false;
        }
        usualLabels += (labels.count() - usualLabels) / 64;
        return builder.build(block, arrival);
    }

    /** The least that the last ride adds to its miles. Without it, a dear arrival has the search try all else first. */
    private long leastToArrive() {
        long least = InsertionPrices.PROHIBITIVE;
        for (int outward : network.arcsFrom(destination)) {
            int arc = Network.opposite(outward);
            for (int i = 0, count = itineraries.withRoom.size(arc); i < count && least > 0; i++) {
                int hop = itineraries.withRoom.get(arc, i);
                if (itineraries.hasRoom(hop, feet, tons)) {
                    int train = trains.trainOf(hop);
                    long stop = trains.haltsAfter(hop) ? 0 : prices.stop(destination, trains.workEvents(train));
                    least = Math.min(least, stop + prices.boarding(train));
                }
            }
            for (int i = 0, count = scope.opens() ? graph.steps.size(arc) : 0; i < count && least > 0; i++) {
                int direction = graph.direction(graph.source(graph.steps.get(arc, i)));
                least = Math.min(least, prices.opening(direction, false, 0));
            }
        }
        return least;
    }

    private void search(int mostLabels) {
        for (int label = labels.settleNext(cutOff);
                label != NONE && labels.count() < mostLabels;
                label = labels.settleNext(cutOff)) {
            int state = labels.state(label);
            if (state >= firstHopState) {
                openLegs(label, legs.head(state - firstHopState));
            } else if (state >= firstNodeState) {
                leaveNode(label, state - firstNodeState);
            } else {
                board(label, state);
                if (scope.opens()) {
                    openLegs(label, state);
                }
            }
        }
    }

    /** From the ground any train will do. From the end of a new leg, only one that starts there and can take it on. */
    private void board(int label, int station) {
        boolean onGround = labels.state(label) < firstNodeState;
        for (int arc : network.arcsFrom(station)) {
            long slack = slackOver(arc, labels.cost(label));
            int choices = scope.choices();
            // The latest to have room come last.
            for (int i = itineraries.withRoom.size(arc); slack > 0 && i > 0 && choices > 0; i--) {
                int hop = itineraries.withRoom.get(arc, i - 1);
                long price = prices.boarding(trains.trainOf(hop));
                if (price >= slack || !itineraries.hasRoom(hop, feet, tons)) {
                    continue;
                }
                if (onGround) {
                    pickUp(label, hop, price);
                    choices--;
                } else if (trains.previous(hop) == NONE && !legs.isPinned(hop)) {
                    join(label, hop, price);
                    choices--;
                }
            }
        }
    }

    /** How much more than its miles the block could pay over the arc, and still arrive below the cut-off. */
    private long slackOver(int arc, long cost) {
        int head = network.head(arc);
        boolean isAllowed = scope.turnsAway() || remaining.rank(head) <= remaining.rank(network.tail(arc));
        return isAllowed ? cutOff - cost - travel(arc) - left(head) : 0;
    }

    private void pickUp(int label, int hop, long price) {
        int train = trains.trainOf(hop);
        int events = trains.workEvents(train);
        long cost = labels.cost(label) + price;
        if (!trains.haltsBefore(hop)) {
            cost += prices.stop(legs.tail(hop), events++);
        }
        ride(label, hop, cost, labels.rides(label) + 1, events);
    }

    private void join(int label, int train, long price) {
        int stop = itineraries.aboard.size(train) > 0 ? 1 : 0;
        int events = labels.workEvents(label) + stop + trains.workEvents(train);
        long joining = stop * trains.workEventPrice()
                + kept.priceOfAltering(train)
                - trains.startPrice()
                - kept.priceOfAdding();
        if (events <= problem.maxWorkEvents) {
            long cost = labels.cost(label) + price + Math.max(0, joining);
            ride(label, train, cost, labels.rides(label), events);
        }
    }

    /** Offers a set-out after each hop from the first on, and to run the train further if the block reaches its end. */
    private void ride(int label, int first, long boarded, int rides, int events) {
        long cost = boarded;
        int hop = first;
        while (true) {
            int station = legs.head(hop);
            cost += travel(legs.arc(hop));
            if (cost + left(station) >= cutOff
                    || (legs.arc(hop) == reservedArc && hop != reservedHop)
                    || !labels.reach(firstHopState + hop, cost, rides)) {
                return;
            }
            long stop = trains.haltsAfter(hop) ? 0 : prices.stop(station, events);
            labels.setRide(setOut(label, station, cost + stop, rides), first, hop);
            int next = trains.next(hop);
            if (next == NONE) {
                break;
            }
            if (!itineraries.hasRoom(next, feet, tons)) {
                return;
            }
            hop = next;
        }
        if (scope.opens() && !legs.isPinned(hop)) {
            int stop = itineraries.aboard.size(hop) > 0 ? 1 : 0;
            cost += stop * prices.stop(legs.head(hop), events) + kept.priceOfAltering(trains.trainOf(hop));
            long estimate = cost + left(legs.head(hop));
            if (estimate < cutOff) {
                labels.setRide(
                        labels.add(firstHopState + hop, label, cost, estimate, rides, events + stop), first, hop);
            }
        }
    }

    /** Offers each new leg out of the station: as a new train if the block is on the ground, else as more of its own. */
    private void openLegs(int label, int station) {
        int state = labels.state(label);
        boolean boards = state < firstNodeState;
        boolean followsNewLeg = !boards && state < firstHopState;
        int rides = labels.rides(label) + (boards ? 1 : 0);
        long start = boards ? trains.startPrice() + kept.priceOfAdding() : 0;
        IntLists usable = boards && problem.maxWorkEvents > 0 ? graph.steps : graph.openingSteps;
        for (int arc : network.arcsFrom(station)) {
            if (slackOver(arc, labels.cost(label)) <= 0 || legs.spareTrains(arc) <= 0 || !demand.fits(block, arc)) {
                continue;
            }
            long ridden = labels.cost(label) + travel(arc);
            long left = left(network.head(arc));
            for (int i = 0, count = usable.size(arc); i < count; i++) {
                int step = usable.get(arc, i);
                int source = graph.source(step);
                int direction = graph.direction(source);
                int stop = boards && source != graph.startNode(direction) ? 1 : 0;
                long opened = ridden + prices.opening(direction, followsNewLeg, start) + stop * prices.stop(station, 0);
                int target = graph.target(step);
                opened += boards ? prices.trainEnd(problem.paths.start(direction), direction) : 0;
                if (opened + left < cutOff && legPaths.canRun(direction, source, target)) {
                    labels.offer(
                            firstNodeState + target,
                            label,
                            opened,
                            opened + left,
                            rides,
                            labels.workEvents(label) + stop);
                }
            }
        }
    }

    private void leaveNode(int label, int node) {
        long cost = labels.cost(label);
        int rides = labels.rides(label);
        int events = labels.workEvents(label);
        int station = graph.station(node);
        long ending = prices.trainEnd(problem.paths.end(graph.direction(node)), graph.direction(node));
        if (node == graph.endNode(graph.direction(node))) {
            setOut(label, station, cost + ending, rides);
            openLegs(label, station);
            board(label, station);
            return;
        }
        setOut(label, station, cost + ending + prices.stop(station, events), rides);
        for (int step = graph.firstStep(node), end = graph.firstStep(node + 1); step < end; step++) {
            int arc = graph.arc(step);
            long ridden = cost + travel(arc);
            long estimate = ridden + left(network.head(arc));
            if (estimate < cutOff && legPaths.isOpen(step) && demand.fits(block, arc)) {
                labels.offer(firstNodeState + graph.target(step), label, ridden, estimate, rides, events);
            }
        }
    }

    /** Short of its destination, the block pays at once for the swap that must follow. Returns the label, if any. */
    private int setOut(int label, int station, long cost, int rides) {
        if (station != destination) {
            long swapped = cost + prices.swap(block, station, rides);
            long estimate = swapped + left(station) + leastToArrive;
            return estimate < cutOff ? labels.offer(station, label, swapped, estimate, rides, 0) : NONE;
        }
        if (cost >= cutOff) {
            return NONE;
        }
        cutOff = cost;
        arrival = labels.add(station, label, cost, cost, rides, 0);
        return arrival;
    }

    private long travel(int arc) {
        return (long) (network.miles(arc) * rate);
    }

    private long left(int station) {
        return (long) (remaining.miles(station) * rateAhead);
    }

    /** The mean size of the latest searches. */
    double usualLabels() {
        return usualLabels;
    }
}
