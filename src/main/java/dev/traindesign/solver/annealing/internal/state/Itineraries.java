package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntGroups;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.Limit;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The hops that each block rides, and the load on each hop. A block swaps wherever its next hop is not its train's
 * next. It may swap more than the limit allows; the excess is counted.
 */
public final class Itineraries {
    /** By block, its hops in order; none if it is missed. */
    public final IntLists hops;

    /** By hop, the blocks aboard. */
    public final IntLists aboard = new IntLists(0);

    /** By arc, the hops that could take the smallest block. On a busy link they are few of all. */
    public final IntGroups withRoom;

    /** By direction, the legs that carry nothing. */
    public final IntGroups emptyLegs;

    /** In step with {@link #aboard}: the hops that each of those blocks rides next, and rode before. */
    private final IntLists onward = new IntLists(0);

    private final IntLists before = new IntLists(0);

    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private final Prices prices;
    private final Legs legs;
    private final Trains trains;
    private final StationUse stationUse;

    /** By limit on rides, and block. */
    private final int[][] used;

    private final int[] excessOf;
    private final long[] carTravel;

    private int[] loadedHops = {};
    private boolean[] listedWithRoom = {};
    private long[] spareFeet = {};
    private long[] spareTons = {};
    private long cost;
    private long missedCost;
    private int excess;

    Itineraries(Problem problem, Legs legs, Trains trains, StationUse stationUse) {
        this.stationUse = stationUse;
        this.problem = problem;
        this.legs = legs;
        this.trains = trains;
        network = problem.network;
        demand = problem.demand;
        prices = problem.prices;
        hops = new IntLists(demand.count());
        withRoom = new IntGroups(network.arcCount());
        emptyLegs = new IntGroups(problem.paths.directionCount());
        used = new int[problem.limits.onRides.length][demand.count()];
        excessOf = new int[demand.count()];
        carTravel = new long[demand.count()];
        for (int block = 0; block < demand.count(); block++) {
            missedCost += demand.missed(block);
        }
    }

    public void grow(int capacity) {
        aboard.grow(capacity);
        onward.grow(capacity);
        before.grow(capacity);

        loadedHops = Arrays.copyOf(loadedHops, capacity);
        listedWithRoom = Arrays.copyOf(listedWithRoom, capacity);
        spareFeet = Arrays.copyOf(spareFeet, capacity);
        spareTons = Arrays.copyOf(spareTons, capacity);
    }

    void addEmptyLeg(int leg) {
        for (int hop = leg, end = legs.hopsEnd(leg); hop < end; hop++) {
            spareFeet[hop] = network.maxFeet(legs.arc(hop));
            spareTons[hop] = network.maxTons(legs.arc(hop));
            list(hop, true);
        }
        emptyLegs.add(legs.direction(leg), leg);
    }

    void removeEmptyLeg(int leg) {
        for (int hop = leg, end = legs.hopsEnd(leg); hop < end; hop++) {
            list(hop, false);
        }
        emptyLegs.remove(legs.direction(leg), leg);
    }

    private void list(int hop, boolean hasRoom) {
        if (hasRoom != listedWithRoom[hop]) {
            listedWithRoom[hop] = hasRoom;
            if (hasRoom) {
                withRoom.add(legs.arc(hop), hop);
            } else {
                withRoom.remove(legs.arc(hop), hop);
            }
        }
    }

    public boolean hasRoom(int hop, long feet, long tons) {
        return feet <= spareFeet[hop] && tons <= spareTons[hop] && aboard.size(hop) < problem.maxAboard;
    }

    /** The route is the end of the list, from the index on. */
    public void insert(int block, IntList route, int from) {
        long perCar = 0;
        long feet = demand.feet(block);
        long tons = demand.tons(block);
        int end = route.size();
        for (int i = from; i < end; i++) {
            int hop = route.get(i);
            hops.add(block, hop);
            aboard.add(hop, block);
            onward.add(hop, i + 1 < end ? route.get(i + 1) : NONE);
            before.add(hop, i > from ? route.get(i - 1) : NONE);
            spareFeet[hop] -= feet;
            spareTons[hop] -= tons;

            list(hop, hasRoom(hop, demand.leastFeet, demand.leastTons));
            if (aboard.size(hop) == 1 && loadedHops[legs.legOf(hop)]++ == 0) {
                emptyLegs.remove(legs.direction(legs.legOf(hop)), legs.legOf(hop));
            }
            perCar += legs.carTravel(hop);
        }
        carTravel[block] = perCar * demand.cars(block);
        countStops(block, 1);
    }

    public void remove(int block) {
        countStops(block, -1);
        long feet = demand.feet(block);
        long tons = demand.tons(block);
        for (int i = 0, count = hops.size(block); i < count; i++) {
            int hop = hops.get(block, i);
            int index = aboard.indexOf(hop, block);
            aboard.removeAt(hop, index);
            onward.removeAt(hop, index);
            before.removeAt(hop, index);
            spareFeet[hop] += feet;
            spareTons[hop] += tons;

            list(hop, true);
            if (aboard.size(hop) == 0 && --loadedHops[legs.legOf(hop)] == 0) {
                emptyLegs.add(legs.direction(legs.legOf(hop)), legs.legOf(hop));
            }
        }
        hops.clear(block);
    }

    private void countStops(int block, int sign) {
        cost += sign * carTravel[block];
        missedCost -= sign * demand.missed(block);
        int last = hops.size(block) - 1;
        trains.countPickup(hops.get(block, 0), sign);
        for (int i = 0; i < last; i++) {
            if (trains.next(hops.get(block, i)) != hops.get(block, i + 1)) {
                countSwap(block, hops.get(block, i), hops.get(block, i + 1), sign);
            }
        }
        trains.countSetOut(hops.get(block, last), sign);
    }

    /** Counts a swap in (+1) or out (-1) for each block that rides one hop and then the other. */
    void countSwapsBetween(int hop, int nextHop, int sign) {
        for (int i = 0; i < onward.size(hop); i++) {
            if (onward.get(hop, i) == nextHop) {
                countSwap(aboard.get(hop, i), hop, nextHop, sign);
            }
        }
    }

    private void countSwap(int block, int hop, int nextHop, int sign) {
        trains.countSetOut(hop, sign);
        trains.countPickup(nextHop, sign);
        int station = legs.head(hop);
        cost += sign * prices.swap(station, demand.cars(block));
        stationUse.countSwap(station, block, sign);
        excess -= excessOf[block];
        excessOf[block] = 0;
        for (int i = 0; i < used.length; i++) {
            Limit.OnRides limit = problem.limits.onRides[i];
            used[i][block] += sign * limit.perSwap().applyAsInt(station);
            excessOf[block] += Math.max(0, used[i][block] - limit.most().applyAsInt(block));
        }
        excess += excessOf[block];
    }

    /** How many blocks ride one hop and then the other. */
    public int ridingThrough(int hop, int nextHop) {
        if (trains.next(hop) == nextHop) {
            return aboard.size(hop) - trains.setOuts(hop);
        }
        if (trains.setOuts(hop) == 0) {
            return 0;
        }
        int count = 0;
        for (int i = 0, riders = onward.size(hop); i < riders; i++) {
            count += onward.get(hop, i) == nextHop ? 1 : 0;
        }
        return count;
    }

    public boolean isEmpty(int leg) {
        return loadedHops[leg] == 0;
    }

    public boolean isMissed(int block) {
        return hops.size(block) == 0;
    }

    /** Whether the block is missed, though it might pay to carry. */
    public boolean isWorthCarrying(int block) {
        return isMissed(block) && problem.leastCost(block) < demand.missed(block);
    }

    /** What the block pays in car miles, or for being missed. */
    public long travelCost(int block) {
        return isMissed(block) ? demand.missed(block) : carTravel[block];
    }

    public int excessOf(int block) {
        return excessOf[block];
    }

    public int excess() {
        return excess;
    }

    public long cost() {
        return cost + missedCost;
    }

    /** The hop that the block at this index of those aboard rides next. */
    public int onward(int hop, int index) {
        return onward.get(hop, index);
    }

    /** The hop that the block at this index of those aboard rode before, or {@link Problem#NONE}. */
    public int before(int hop, int index) {
        return before.get(hop, index);
    }

    /** How full the leg is, from 0 to 1, summed over its hops. */
    public double load(int leg) {
        double sum = 0;
        for (int hop = leg, end = legs.hopsEnd(leg); hop < end; hop++) {
            double free = Math.min(
                    spareFeet[hop] / (double) network.maxFeet(legs.arc(hop)),
                    spareTons[hop] / (double) network.maxTons(legs.arc(hop)));
            sum += Math.max(1 - free, aboard.size(hop) / (double) problem.maxAboard);
        }
        return sum;
    }

    public long missedCost() {
        return missedCost;
    }

    /** The sum of a figure over the blocks that ride one hop and then the other. */
    public long sumRidingThrough(int hop, int nextHop, IntUnaryOperator ofBlock) {
        long sum = 0;
        for (int i = 0; i < onward.size(hop); i++) {
            sum += onward.get(hop, i) == nextHop ? ofBlock.applyAsInt(aboard.get(hop, i)) : 0;
        }
        return sum;
    }
}
