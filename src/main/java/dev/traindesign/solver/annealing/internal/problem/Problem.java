package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.Rng;
import java.util.Arrays;

/** Everything about an instance that stays fixed during a search. Its threads share it. */
public final class Problem {
    /** Stands for no hop, leg, block, direction or label. */
    public static final int NONE = -1;

    /** Blocks for each crew segment, and blocks. */
    private static final int THICK = 3;

    private static final int LEAST_THICK = 400;
    private static final int LARGE = 1000;

    public final Network network;
    public final CrewPaths paths;
    public final Prices prices;
    public final LegGraph legGraph;
    public final CarDistances distances;
    public final Demand demand;
    public final LimitSet limits;

    /** Out of reach where the instance counts only the blocks aboard at once. */
    public final int maxRides;

    public final int maxAboard;
    public final int maxWorkEvents;

    /** The blocks that need carrying and have a crew's link at both ends. */
    public final IntList blocks = new IntList();

    /** By station, those of them that start or end there. */
    public final IntLists blocksAt;

    /** By direction, what a leg pays in train miles. */
    private final long[] legTravel;

    /** What a car, and a train, pay for a millionth of a mile. */
    public final double carRate;

    public final double trainRate;

    /** Whether a link's train limit counts its two arcs together. */
    public final boolean limitsBothDirections;

    public Problem(Network network, CrewPaths paths) {
        this.network = network;
        this.paths = paths;
        prices = new Prices(network.instance());
        legGraph = new LegGraph(network, paths);
        distances = new CarDistances(network, paths, prices);
        demand = new Demand(network, prices);
        this.limits = new LimitSet(network);
        Limits limits = network.instance().limits();
        boolean atOnce = limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE;
        maxRides = atOnce ? Integer.MAX_VALUE : limits.blocksPerTrain();
        maxAboard = limits.blocksPerTrain();
        maxWorkEvents = limits.workEventsPerTrain();
        limitsBothDirections = limits.linkTrainsCounted() == Limits.LinkTrainsCounted.BOTH_DIRECTIONS;
        double unit = 1e6 * prices.decimal(1).doubleValue();
        carRate = network.instance().costs().carMile().doubleValue() / unit;
        trainRate = network.instance().costs().trainMile().doubleValue() / unit;
        legTravel = new long[paths.directionCount()];
        for (int direction = 0; direction < legTravel.length; direction += 2) {
            legTravel[direction] = legTravel[direction + 1] = priceOnePath(direction);
        }
        blocksAt = new IntLists(network.stationCount());
        for (int block = 0; block < demand.count(); block++) {
            int origin = demand.origin(block);
            int destination = demand.destination(block);
            if (origin != destination && hasTrack(block, origin, false) && hasTrack(block, destination, true)) {
                blocks.add(block);
                blocksAt.add(origin, block);
                blocksAt.add(destination, block);
            }
        }
    }

    private boolean hasTrack(int block, int station, boolean inward) {
        for (int arc : network.arcsFrom(station)) {
            if (paths.isCrewed(arc) && demand.fits(block, inward ? Network.opposite(arc) : arc)) {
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

    /** Fills the way with the arcs of a short one for the block, whatever runs there. Now and then it strays. */
    public void drawWay(int block, Rng rng, IntList way) {
        CarDistances.Table remaining = distances.to(demand.destination(block));
        way.clear();
        for (int arc = nextArc(demand.origin(block), remaining, rng);
                arc != NONE;
                arc = nextArc(network.head(arc), remaining, rng)) {
            way.add(arc);
        }
    }

    private int nextArc(int station, CarDistances.Table remaining, Rng rng) {
        boolean strays = rng.chance(0.15);
        int chosen = NONE;
        long least = Long.MAX_VALUE;
        for (int arc : network.arcsFrom(station)) {
            if (paths.isCrewed(arc) && remaining.rank(network.head(arc)) < remaining.rank(station)) {
                long miles = strays ? rng.below(1 << 20) : network.miles(arc) + remaining.miles(network.head(arc));
                if (miles < least) {
                    least = miles;
                    chosen = arc;
                }
            }
        }
        return chosen;
    }

    /** Whether a way over the arc is nearly as short as the block's shortest. */
    public boolean liesOnWay(int arc, int block) {
        CarDistances.Table toOrigin = distances.to(demand.origin(block));
        CarDistances.Table toDestination = distances.to(demand.destination(block));
        long through = toOrigin.miles(network.tail(arc)) + network.miles(arc) + toDestination.miles(network.head(arc));
        return toOrigin.reaches(network.tail(arc)) && through <= 1.1 * toDestination.miles(demand.origin(block));
    }

    public long longestLegTravel() {
        return Arrays.stream(legTravel).max().orElse(0);
    }

    /** Whether one slow cooling does more for it than several quick ones and their recombination. */
    public boolean isLarge() {
        return blocks.size() >= LARGE || isThick();
    }

    /** Whether many trains will run side by side. Its searches are then long. */
    public boolean isThick() {
        return blocks.size() >= Math.max(LEAST_THICK, THICK * paths.directionCount() / 2);
    }
}
