package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import java.util.List;

/** Everything about an instance that stays fixed during a search. Its threads share it. */
public final class Problem {
    /** Stands for no hop, leg, block, direction or label. */
    public static final int NONE = -1;

    public final Network network;
    public final CrewPaths paths;
    public final Prices prices;
    public final LegGraph legGraph;
    public final CarDistances distances;
    public final Demand demand;

    /** Of the two block limits, the one that the instance does not count is out of reach. */
    public final int maxRides;

    public final int maxAboard;
    public final int maxWorkEvents;

    /** The blocks that need carrying and have a crew's link at both ends. */
    public final IntList blocks = new IntList();

    /** By station, those of them that start or end there. */
    public final IntLists blocksAt;

    /** By direction, what a leg pays in train miles. */
    private final long[] legTravel;

    /** Whether a link's train limit counts its two arcs together. */
    public final boolean limitsBothDirections;

    private Problem(
            Network network, CrewPaths paths, Prices prices, LegGraph legGraph, CarDistances distances, Demand demand) {
        this.network = network;
        this.paths = paths;
        this.prices = prices;
        this.legGraph = legGraph;
        this.distances = distances;
        this.demand = demand;
        Limits limits = network.instance().limits();
        boolean atOnce = limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE;
        maxRides = atOnce ? Integer.MAX_VALUE : limits.blocksPerTrain();
        maxAboard = atOnce ? limits.blocksPerTrain() : Integer.MAX_VALUE;
        maxWorkEvents = limits.workEventsPerTrain();
        limitsBothDirections = limits.linkTrainsCounted() == Limits.LinkTrainsCounted.BOTH_DIRECTIONS;
        legTravel = new long[paths.directionCount()];
        for (int direction = 0; direction < legTravel.length; direction += 2) {
            legTravel[direction] = legTravel[direction + 1] = priceOnePath(direction);
        }
        blocksAt = new IntLists(network.stationCount());
        for (int block = 0; block < demand.count(); block++) {
            int origin = demand.origin(block);
            int destination = demand.destination(block);
            if (origin != destination && canLeave(block, origin) && canLeave(block, destination)) {
                blocks.add(block);
                blocksAt.add(origin, block);
                blocksAt.add(destination, block);
            }
        }
    }

    public static Problem of(Network network, CrewPaths paths) {
        Prices prices = new Prices(network.instance());
        return new Problem(
                network,
                paths,
                prices,
                new LegGraph(network, paths),
                new CarDistances(network, paths, prices),
                new Demand(network, prices));
    }

    /** The same railroad with other blocks to carry. */
    public Problem withDemand(List<Demand.Stretch> stretches) {
        return new Problem(network, paths, prices, legGraph, distances, new Demand(network, prices, stretches));
    }

    private boolean canLeave(int block, int station) {
        for (int arc : network.arcsFrom(station)) {
            if (paths.isCrewed(arc) && demand.fits(block, arc)) {
                return true;
            }
        }
        return false;
    }

    private long priceOnePath(int direction) {
        long price = 0;
        for (int node = legGraph.startNode(direction);
                node < legGraph.endNode(direction);
                node = legGraph.target(legGraph.firstStep(node))) {
            price += prices.trainTravel(legGraph.arc(legGraph.firstStep(node)));
        }
        return price;
    }

    /** The direction of the crew segment between two stations, or {@link #NONE}. */
    public int directionBetween(int from, int to) {
        for (int i = 0; i < legGraph.directionsFrom.size(from); i++) {
            int direction = legGraph.directionsFrom.get(from, i);
            if (paths.end(direction) == to) {
                return direction;
            }
        }
        return NONE;
    }

    /** The least that a block can cost: its car miles on the shortest way, or missing it. */
    public long leastCost(int block) {
        CarDistances.Table table = distances.to(demand.destination(block));
        int origin = demand.origin(block);
        return table.reaches(origin)
                ? Math.min(demand.missed(block), table.cost(origin, demand.cars(block)))
                : demand.missed(block);
    }

    public long legTravel(int direction) {
        return legTravel[direction];
    }
}
