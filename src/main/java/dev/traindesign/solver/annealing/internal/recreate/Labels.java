package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.MinHeap;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import java.util.Arrays;

/**
 * The open and closed ends of one A* search. A label is one way to reach a state. A dearer way is kept only if it took
 * fewer rides, since the swap limit may yet need it.
 */
final class Labels {
    private final MinHeap queue = new MinHeap();

    /** By label. */
    private int[] state = new int[256];

    private int[] parent = new int[256];
    private int[] rides = new int[256];
    private long[] cost = new long[256];
    private int[] workEvents = new int[256];
    private int[] firstHop = new int[256];
    private int[] lastHop = new int[256];
    private int count;

    /** By state, the search that last reached it and that search's cheapest way there. */
    private int[] reachedIn = {};

    private long[] leastCost = {};
    private int[] ridesOfLeast = {};
    private int[] fewestRidesSettled = {};
    private int search;

    void clear(int states) {
        queue.clear();
        count = 0;
        if (states > reachedIn.length || search == Integer.MAX_VALUE) {
            search = 0;
            reachedIn = new int[states + states / 4];
            leastCost = new long[reachedIn.length];
            ridesOfLeast = new int[reachedIn.length];
            fewestRidesSettled = new int[reachedIn.length];
        }
        search++;
    }

    /** Notes a way to the state. False if another is as good. */
    boolean reach(int someState, long newCost, int newRides) {
        if (reachedIn[someState] != search) {
            reachedIn[someState] = search;
            fewestRidesSettled[someState] = Integer.MAX_VALUE;
        } else if (newCost >= leastCost[someState]) {
            return newRides < ridesOfLeast[someState];
        }
        leastCost[someState] = newCost;
        ridesOfLeast[someState] = newRides;
        return true;
    }

    /** Returns the new label, or {@link Problem#NONE} if another is as good. */
    int offer(int newState, int newParent, long newCost, long estimate, int newRides, int newWorkEvents) {
        return reach(newState, newCost, newRides)
                ? add(newState, newParent, newCost, estimate, newRides, newWorkEvents)
                : NONE;
    }

    int add(int newState, int newParent, long newCost, long estimate, int newRides, int newWorkEvents) {
        if (count == state.length) {
            grow();
        }
        state[count] = newState;
        parent[count] = newParent;
        cost[count] = newCost;
        rides[count] = newRides;
        workEvents[count] = newWorkEvents;
        firstHop[count] = NONE;
        queue.add(estimate, count);
        return count++;
    }

    /** Notes that the block came to the label, if there is one, by riding a train over these hops. */
    void setRide(int label, int first, int last) {
        if (label != NONE) {
            firstHop[label] = first;
            lastHop[label] = last;
        }
    }

    private void grow() {
        state = Arrays.copyOf(state, 2 * count);
        parent = Arrays.copyOf(parent, 2 * count);
        rides = Arrays.copyOf(rides, 2 * count);
        cost = Arrays.copyOf(cost, 2 * count);
        workEvents = Arrays.copyOf(workEvents, 2 * count);
        firstHop = Arrays.copyOf(firstHop, 2 * count);
        lastHop = Arrays.copyOf(lastHop, 2 * count);
    }

    /** The most promising label with an estimate below the cut-off, or {@link Problem#NONE}. */
    int settleNext(long cutOff) {
        while (queue.leastKey() < cutOff) {
            int label = queue.removeLeast();
            if (rides[label] < fewestRidesSettled[state[label]]) {
                fewestRidesSettled[state[label]] = rides[label];
                return label;
            }
        }
        return NONE;
    }

    int count() {
        return count;
    }

    int state(int label) {
        return state[label];
    }

    int parent(int label) {
        return parent[label];
    }

    int rides(int label) {
        return rides[label];
    }

    long cost(int label) {
        return cost[label];
    }

    /** Of the train that the block is aboard, with those that it has added. */
    int workEvents(int label) {
        return workEvents[label];
    }

    /** {@link Problem#NONE} unless the block came by a train that already runs. */
    int firstHop(int label) {
        return firstHop[label];
    }

    int lastHop(int label) {
        return lastHop[label];
    }
}
