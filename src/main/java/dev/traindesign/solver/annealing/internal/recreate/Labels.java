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
    /** By label. */
    private int[] state = new int[256];

    private int[] parent = new int[256];
    private int[] rides = new int[256];
    private long[] cost = new long[256];

    /** The work events of the train that the block is aboard, with those it has added. */
    private int[] workEvents = new int[256];

    private final MinHeap queue = new MinHeap();
    private int count;

    private int[] cheapest = {};
    private int[] fewestRidesSettled = {};

    void clear(int states) {
        queue.clear();
        count = 0;
        if (states > cheapest.length) {
            cheapest = new int[states + states / 4];
            fewestRidesSettled = new int[cheapest.length];
        }
    }

    /** Adds a label, unless another is as good. */
    boolean offer(int newState, int newParent, long newCost, long estimate, int newRides, int newWorkEvents) {
        int rival = cheapest[newState];
        // An entry left by an earlier search points past the labels, or at one for another state.
        if (rival >= count || state[rival] != newState) {
            cheapest[newState] = count;
            fewestRidesSettled[newState] = Integer.MAX_VALUE;
        } else if (newCost < cost[rival]) {
            cheapest[newState] = count;
        } else if (newRides >= rides[rival]) {
            return false;
        }
        if (count == state.length) {
            grow();
        }
        state[count] = newState;
        parent[count] = newParent;
        cost[count] = newCost;
        rides[count] = newRides;
        workEvents[count] = newWorkEvents;
        queue.add(estimate, count++);
        return true;
    }

    private void grow() {
        state = Arrays.copyOf(state, 2 * count);
        parent = Arrays.copyOf(parent, 2 * count);
        rides = Arrays.copyOf(rides, 2 * count);
        workEvents = Arrays.copyOf(workEvents, 2 * count);
        cost = Arrays.copyOf(cost, 2 * count);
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

    int workEvents(int label) {
        return workEvents[label];
    }

    long cost(int label) {
        return cost[label];
    }
}
