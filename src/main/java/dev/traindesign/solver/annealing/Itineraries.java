package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.Arrays;

/**
 * The hops that each block rides, and the load on each hop. A block swaps wherever its next hop is not its train's
 * next. It may swap more than the limit allows; the excess is counted.
 */
final class Itineraries {
    /** By block, its hops in order; none if it is missed. */
    final IntLists hops;

    /** By hop, the blocks aboard. */
    final IntLists aboard = new IntLists(0);

    /** In step with {@link #aboard}: the hop that each of those blocks rides next. */
    private final IntLists onward = new IntLists(0);

    private final Problem problem;
    private final Network network;
    private final Demand demand;
    private final Prices prices;
    private final Legs legs;
    private final Trains trains;
    private final int[] swaps;
    private final long[] carTravel;
    private long[] spareFeet = {};
    private long[] spareTons = {};
    private long cost;
    private int excess;

    Itineraries(Problem problem, Legs legs, Trains trains) {
        this.problem = problem;
        this.legs = legs;
        this.trains = trains;
        network = problem.network;
        demand = problem.demand;
        prices = problem.prices;
        hops = new IntLists(demand.count());
        swaps = new int[demand.count()];
        carTravel = new long[demand.count()];
        for (int block = 0; block < demand.count(); block++) {
            cost += demand.missed[block];
        }
    }

    void grow(int capacity) {
        aboard.grow(capacity);
        onward.grow(capacity);
        spareFeet = Arrays.copyOf(spareFeet, capacity);
        spareTons = Arrays.copyOf(spareTons, capacity);
    }

    void addEmptyLeg(int leg) {
        for (int hop = leg, end = legs.hopsEnd(leg); hop < end; hop++) {
            spareFeet[hop] = network.maxFeet(legs.arc[hop]);
            spareTons[hop] = network.maxTons(legs.arc[hop]);
        }
    }

    boolean hasRoom(int hop, long feet, long tons) {
        return feet <= spareFeet[hop] && tons <= spareTons[hop] && aboard.sizes[hop] < problem.maxAboard;
    }

    /** The route is the end of the list, from the index on. */
    void insert(int block, IntList route, int from) {
        long perCar = 0;
        long feet = demand.feet[block];
        long tons = demand.tons[block];
        int end = route.size();
        for (int i = from; i < end; i++) {
            int hop = route.items[i];
            hops.add(block, hop);
            aboard.add(hop, block);
            onward.add(hop, i + 1 < end ? route.items[i + 1] : Trains.NONE);
            spareFeet[hop] -= feet;
            spareTons[hop] -= tons;
            perCar += legs.carTravel[hop];
        }
        carTravel[block] = perCar * demand.cars[block];
        countStops(block, 1);
    }

    void remove(int block) {
        countStops(block, -1);
        long feet = demand.feet[block];
        long tons = demand.tons[block];
        int[] ridden = hops.items[block];
        for (int i = 0, count = hops.sizes[block]; i < count; i++) {
            int hop = ridden[i];
            int index = aboard.indexOf(hop, block);
            aboard.removeAt(hop, index);
            onward.removeAt(hop, index);
            spareFeet[hop] += feet;
            spareTons[hop] += tons;
        }
        hops.clear(block);
    }

    private void countStops(int block, int sign) {
        cost += sign * (carTravel[block] - demand.missed[block]);
        int last = hops.sizes[block] - 1;
        int[] ridden = hops.items[block];
        trains.countPickup(ridden[0], sign);
        for (int i = 0; i < last; i++) {
            if (trains.next[ridden[i]] != ridden[i + 1]) {
                countSwap(block, ridden[i], ridden[i + 1], sign);
            }
        }
        trains.countSetOut(ridden[last], sign);
    }

    /** Counts a swap in (+1) or out (-1) for each block that rides one hop and then the other. */
    void countSwapsBetween(int hop, int nextHop, int sign) {
        for (int i = 0; i < onward.sizes[hop]; i++) {
            if (onward.get(hop, i) == nextHop) {
                countSwap(aboard.get(hop, i), hop, nextHop, sign);
            }
        }
    }

    private void countSwap(int block, int hop, int nextHop, int sign) {
        trains.countSetOut(hop, sign);
        trains.countPickup(nextHop, sign);
        cost += sign * prices.swap(legs.head[hop]);
        excess -= excessOf(block);
        swaps[block] += sign;
        excess += excessOf(block);
    }

    /** How many blocks ride one hop and then the other. */
    int ridingThrough(int hop, int nextHop) {
        if (trains.next[hop] == nextHop) {
            return aboard.sizes[hop] - trains.setOuts[hop];
        }
        if (trains.setOuts[hop] == 0) {
            return 0;
        }
        int count = 0;
        int[] nextHops = onward.items[hop];
        for (int i = 0, riders = onward.sizes[hop]; i < riders; i++) {
            count += nextHops[i] == nextHop ? 1 : 0;
        }
        return count;
    }

    boolean isEmpty(int leg) {
        for (int hop = leg, end = legs.hopsEnd(leg); hop < end; hop++) {
            if (aboard.sizes[hop] > 0) {
                return false;
            }
        }
        return true;
    }

    boolean isMissed(int block) {
        return hops.sizes[block] == 0;
    }

    /** Whether the block is missed, though it might pay to carry. */
    boolean isWorthCarrying(int block) {
        return isMissed(block) && problem.leastCost(block) < demand.missed[block];
    }

    /** What the block pays in car miles, or for being missed. */
    long travelCost(int block) {
        return isMissed(block) ? demand.missed[block] : carTravel[block];
    }

    int excessOf(int block) {
        return Math.max(0, swaps[block] - demand.maxSwaps[block]);
    }

    int excess() {
        return excess;
    }

    long cost() {
        return cost;
    }

    /** The hop that the block at this index of those aboard rides next. */
    int onward(int hop, int index) {
        return onward.get(hop, index);
    }

    int swaps(int block) {
        return swaps[block];
    }

    /** The hop that the block rides before one of its hops, or {@link Trains#NONE}. */
    int hopBefore(int block, int hop) {
        int index = hops.indexOf(block, hop);
        return index == 0 ? Trains.NONE : hops.get(block, index - 1);
    }
}
