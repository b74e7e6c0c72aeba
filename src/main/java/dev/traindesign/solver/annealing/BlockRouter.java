package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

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
    private final Tariff tariff;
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
    private CarDistances.@Nullable Table remaining;
    private long cutOff;
    private int arrival;
    private double usualLabels;

    BlockRouter(Draft draft, Tariff tariff, LegPaths legPaths) {
        this.tariff = tariff;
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
        remaining = problem.distances.to(destination);
        if (!remaining.reaches(demand.origin(block))) {
            return false;
        }
        cutOff = limit;
        arrival = Labels.NONE;

        legPaths.forget();
        labels.clear(firstHopState + legs.hopCount());
        search(thorough ? Integer.MAX_VALUE : 1000 + (int) (30 * usualLabels));
        if (arrival == Labels.NONE) {
            return false;
        }
        usualLabels += (labels.count() - usualLabels) / 64;
        return builder.build(block, arrival);
    }

    private void search(int mostLabels) {
        offer(demand.origin(block), demand.origin(block), Labels.NONE, 0, 0, 0);
        for (int label = labels.settleNext(cutOff);
                label != Labels.NONE && labels.count() < mostLabels;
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
        if (rides > 1) {
            cost += prices.swap(station) + (rides - 1 > demand.maxSwaps(block) ? tariff.excessPrice() : 0);
        }
        if (cost >= cutOff) {
            return;
        }
        for (int i = 0; i < legs.departures.size(station); i++) {
            int hop = legs.departures.get(station, i);
            int train = trains.trainOf(hop);
            int events = trains.workEvents(train);
            long boarded = cost + ridePrice(train);
            if (!trains.haltsBefore(hop)) {
                boarded += stopPrice(events++);
            }
            rideHop(label, hop, boarded, rides, events);
        }
        for (int i = 0; tariff.opens() && i < graph.boardings.size(station); i++) {
            int node = graph.boardings.get(station, i);
            int direction = graph.direction(node);
            long opened = cost + tariff.opening(direction, false, prices.trainStart() + kept.priceOfAdding());
            if (node == graph.startNode(direction)) {
                openLeg(label, node, opened, rides, 0);
            } else if (problem.maxWorkEvents > 0) {
                openLeg(label, node, opened + prices.workEvent(), rides, 1);
            }
        }
    }

    private void leaveHop(int label, int hop) {
        long cost = labels.cost(label);
        int rides = labels.rides(label);
        int events = labels.workEvents(label);
        int station = legs.head(hop);
        offer(station, station, label, trains.haltsAfter(hop) ? cost : cost + stopPrice(events), rides, 0);
        if (trains.next(hop) != Trains.NONE) {
            rideHop(label, trains.next(hop), cost, rides, events);
        } else if (!legs.isPinned(hop)) {
            if (itineraries.aboard.size(hop) > 0) {
                cost += stopPrice(events++);
            }
            extend(label, station, cost + kept.priceOfAltering(trains.trainOf(hop)), events, false);
        }
    }

    private void leaveNode(int label, int node) {
        long cost = labels.cost(label);
        int rides = labels.rides(label);
        int events = labels.workEvents(label);
        int station = graph.station(node);
        if (node != graph.endNode(graph.direction(node))) {
            offer(station, station, label, cost + stopPrice(events), rides, 0);
            rideNewLeg(label, node, cost, rides, events);
            return;
        }
        offer(station, station, label, cost, rides, 0);
        extend(label, station, cost, events, true);
        for (int i = 0; i < legs.departures.size(station); i++) {
            int train = legs.departures.get(station, i);
            if (trains.previous(train) == Trains.NONE && !legs.isPinned(train)) {
                int stop = itineraries.aboard.size(train) > 0 ? 1 : 0;
                int joinedEvents = events + stop + trains.workEvents(train);
                long joining = stop * prices.workEvent()
                        + kept.priceOfAltering(train)
                        - prices.trainStart()
                        - kept.priceOfAdding();
                long joined = cost + ridePrice(train) + Math.max(0, joining);
                if (joinedEvents <= problem.maxWorkEvents) {
                    rideHop(label, train, joined, rides, joinedEvents);
                }
            }
        }
    }

    /** Runs the block's train on over a new leg. */
    private void extend(int label, int station, long cost, int events, boolean followsNewLeg) {
        for (int i = 0; tariff.opens() && i < graph.directionsFrom.size(station); i++) {
            int direction = graph.directionsFrom.get(station, i);
            openLeg(
                    label,
                    graph.startNode(direction),
                    cost + tariff.opening(direction, followsNewLeg, 0),
                    labels.rides(label),
                    events);
        }
    }

    private void openLeg(int label, int node, long cost, int rides, int events) {
        if (cost + left(graph.station(node)) < cutOff
                && !tariff.isBarred(graph.direction(node))
                && legPaths.isPassable(node)) {
            rideNewLeg(label, node, cost, rides, events);
        }
    }

    private void rideNewLeg(int label, int node, long cost, int rides, int events) {
        for (int step = graph.firstStep(node); step < graph.firstStep(node + 1); step++) {
            int arc = graph.arc(step);
            if (legPaths.isOpen(step) && demand.fits(block, arc)) {
                offer(
                        firstNodeState + graph.target(step),
                        network.head(arc),
                        label,
                        cost + cars * prices.carTravel(arc),
                        rides,
                        events);
            }
        }
    }

    private void rideHop(int label, int hop, long cost, int rides, int events) {
        if (itineraries.hasRoom(hop, feet, tons)) {
            int arc = legs.arc(hop);
            offer(firstHopState + hop, network.head(arc), label, cost + cars * prices.carTravel(arc), rides, events);
        }
    }

    private long ridePrice(int train) {
        return trains.rides(train) < problem.maxRides ? 0 : tariff.excessPrice();
    }

    private long stopPrice(int eventsSoFar) {
        if (eventsSoFar < problem.maxWorkEvents) {
            return prices.workEvent();
        }
        return problem.maxWorkEvents == 0 ? Tariff.PROHIBITIVE : prices.workEvent() + tariff.excessPrice();
    }

    private long left(int station) {
        return Objects.requireNonNull(remaining).cost(station, cars);
    }

    private void offer(int state, int station, int parent, long cost, int rides, int events) {
        long estimate = cost + left(station);
        if (estimate < cutOff && labels.offer(state, parent, cost, estimate, rides, events) && state == destination) {
            cutOff = estimate;
            arrival = labels.count() - 1;
        }
    }
}
