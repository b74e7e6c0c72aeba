package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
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
 * Finds a block's cheapest itinerary by A*, guided by the car miles left. The block is on the ground at a station,
 * aboard a leg not yet opened (at a node of the {@link LegGraph}), or aboard a train at the end of a hop. States are
 * numbered in that order.
 */
final class BlockRouter {
    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private final Prices prices;
    private final LegGraph graph;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final KeptTrains kept;
    private final InsertionPrices insertionPrices;
    private final LegPaths legPaths;
    private final Labels labels = new Labels();
    private final ItineraryBuilder builder;
    private final int firstNodeState;
    private final int firstHopState;

    private int block;
    private int cars;
    private long feet;
    private long tons;
    private int destination;
    private int maxSwaps;
    private long workEvent;
    private CarDistances.Table remaining = CarDistances.Table.EMPTY;
    private boolean turnsAway;
    private long cutOff;
    private int arrival;
    private double usualLabels;

    BlockRouter(Draft draft, InsertionPrices insertionPrices, LegPaths legPaths) {
        this.insertionPrices = insertionPrices;
        this.legPaths = legPaths;
        problem = draft.problem;
        network = problem.network;
        demand = problem.demand;
        prices = problem.prices;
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
     * @param thorough whether to search on long after a usual search would have ended
     */
    boolean insert(int missedBlock, long limit, boolean thorough) {
        block = missedBlock;
        cars = demand.cars(block);
        feet = demand.feet(block);
        tons = demand.tons(block);
        destination = demand.destination(block);
        workEvent = trains.workEventPrice();
        maxSwaps = demand.maxSwaps(block);
        remaining = problem.distances.to(destination);
        if (!remaining.reaches(demand.origin(block))) {
            return false;
        }
        turnsAway = insertionPrices.allowsTurningAway();
        cutOff = limit;
        arrival = NONE;

        labels.clear(firstHopState + legs.hopCount());
        search(thorough ? Integer.MAX_VALUE : 1000 + (int) (30 * usualLabels));
        if (arrival == NONE) {
            return false;
        }
        usualLabels += (labels.count() - usualLabels) / 64;
        return builder.build(block, arrival);
    }

    private void search(int mostLabels) {
        offer(demand.origin(block), NONE, 0, left(demand.origin(block)), 0, 0);
        for (int label = labels.settleNext(cutOff);
                label != NONE && labels.count() < mostLabels;
                label = labels.settleNext(cutOff)) {
            int state = labels.state(label);
            if (state >= firstHopState) {
                leaveHop(label, state - firstHopState);
            } else if (state >= firstNodeState) {
                leaveNode(label, state - firstNodeState);
            } else {
                leaveGround(label, state);
            }
        }
    }

    private void leaveGround(int label, int station) {
        int rides = labels.rides(label) + 1;
        long cost = labels.cost(label);
        int farthest = turnsAway ? Integer.MAX_VALUE : remaining.rank(station);
        for (int i = 0, count = legs.departures.size(station); i < count; i++) {
            int hop = legs.departures.get(station, i);
            int head = legs.head(hop);
            if (remaining.rank(head) > farthest) {
                continue;
            }
            long ridden = cost + cars * legs.carTravel(hop);
            long left = left(head);
            if (ridden + left < cutOff && itineraries.hasRoom(hop, feet, tons)) {
                int train = trains.trainOf(hop);
                int events = trains.workEvents(train);
                ridden += priceOfBoarding(train) + (trains.haltsBefore(hop) ? 0 : stopPrice(events++));
                offer(firstHopState + hop, label, ridden, left, rides, events);
            }
        }
        if (insertionPrices.opens()) {
            openLegs(label, station, cost, rides, 0);
        }
    }

    /** Offers each new leg out of the station: as a new train if the block is on the ground, else as more of its own. */
    private void openLegs(int label, int station, long cost, int rides, int events) {
        int state = labels.state(label);
        boolean boards = state < firstNodeState;
        boolean followsNewLeg = !boards && state < firstHopState;
        long start = boards ? trains.startPrice() + kept.priceOfAdding() : 0;
        IntLists usable = boards && problem.maxWorkEvents > 0 ? graph.steps : graph.openingSteps;
        int farthest = turnsAway ? Integer.MAX_VALUE : remaining.rank(station);
        for (int arc : network.arcsFrom(station)) {
            int head = network.head(arc);
            if (remaining.rank(head) > farthest) {
                continue;
            }
            long ridden = cost + cars * prices.carTravel(arc);
            long left = left(head);
            if (ridden + left >= cutOff || legs.spareTrains(arc) <= 0 || !demand.fits(block, arc)) {
                continue;
            }
            for (int i = 0, count = usable.size(arc); i < count; i++) {
                int step = usable.get(arc, i);
                int source = graph.source(step);
                int direction = graph.direction(source);
                int stop = boards && source != graph.startNode(direction) ? 1 : 0;
                long opened = ridden + insertionPrices.opening(direction, followsNewLeg, start) + stop * workEvent;
                int target = graph.target(step);
                if (opened + left < cutOff && legPaths.canRun(direction, source, target)) {
                    labels.offer(firstNodeState + target, label, opened, opened + left, rides, events + stop);
                }
            }
        }
    }

    private void leaveHop(int label, int hop) {
        long cost = labels.cost(label);
        int rides = labels.rides(label);
        int events = labels.workEvents(label);
        int station = legs.head(hop);
        setOut(label, station, trains.haltsAfter(hop) ? cost : cost + stopPrice(events), rides);
        int next = trains.next(hop);
        if (next != NONE) {
            rideHop(label, next, cost, rides, events);
        } else if (insertionPrices.opens() && !legs.isPinned(hop)) {
            if (itineraries.aboard.size(hop) > 0) {
                cost += stopPrice(events++);
            }
            openLegs(label, station, cost + kept.priceOfAltering(trains.trainOf(hop)), rides, events);
        }
    }

    private void leaveNode(int label, int node) {
        long cost = labels.cost(label);
        int rides = labels.rides(label);
        int events = labels.workEvents(label);
        int station = graph.station(node);
        if (node != graph.endNode(graph.direction(node))) {
            setOut(label, station, cost + stopPrice(events), rides);
            rideNewLeg(label, node, cost, rides, events);
            return;
        }
        setOut(label, station, cost, rides);
        openLegs(label, station, cost, rides, events);
        for (int i = 0, count = legs.departures.size(station); i < count; i++) {
            int train = legs.departures.get(station, i);
            if (trains.previous(train) == NONE && !legs.isPinned(train)) {
                int stop = itineraries.aboard.size(train) > 0 ? 1 : 0;
                int joinedEvents = events + stop + trains.workEvents(train);
                long joining =
                        stop * workEvent + kept.priceOfAltering(train) - trains.startPrice() - kept.priceOfAdding();
                long joined = cost + priceOfBoarding(train) + Math.max(0, joining);
                if (joinedEvents <= problem.maxWorkEvents) {
                    rideHop(label, train, joined, rides, joinedEvents);
                }
            }
        }
    }

    private void rideNewLeg(int label, int node, long cost, int rides, int events) {
        for (int step = graph.firstStep(node), end = graph.firstStep(node + 1); step < end; step++) {
            int arc = graph.arc(step);
            long ridden = cost + cars * prices.carTravel(arc);
            long left = left(network.head(arc));
            if (ridden + left < cutOff && legPaths.isOpen(step) && demand.fits(block, arc)) {
                offer(firstNodeState + graph.target(step), label, ridden, left, rides, events);
            }
        }
    }

    private void rideHop(int label, int hop, long cost, int rides, int events) {
        if (itineraries.hasRoom(hop, feet, tons)) {
            offer(firstHopState + hop, label, cost + cars * legs.carTravel(hop), left(legs.head(hop)), rides, events);
        }
    }

    /** Short of its destination, the block pays at once for the swap that must follow. */
    private void setOut(int label, int station, long cost, int rides) {
        if (station != destination) {
            long swap =
                    prices.swap(station) + trains.ridePrice() + (rides > maxSwaps ? insertionPrices.excessPrice() : 0);
            offer(station, label, cost + swap, left(station), rides, 0);
        } else if (offer(station, label, cost, 0, rides, 0)) {
            cutOff = cost;
            arrival = labels.count() - 1;
        }
    }

    private long priceOfBoarding(int train) {
        return trains.rides(train) < problem.maxRides ? 0 : insertionPrices.excessPrice();
    }

    private long stopPrice(int eventsSoFar) {
        if (eventsSoFar < problem.maxWorkEvents) {
            return workEvent;
        }
        return problem.maxWorkEvents == 0 ? InsertionPrices.PROHIBITIVE : workEvent + insertionPrices.excessPrice();
    }

    private long left(int station) {
        return remaining.cost(station, cars);
    }

    private boolean offer(int state, int parent, long cost, long left, int rides, int events) {
        return cost + left < cutOff && labels.offer(state, parent, cost, cost + left, rides, events);
    }
}
