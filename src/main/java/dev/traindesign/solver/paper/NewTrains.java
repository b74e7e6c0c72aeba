package dev.traindesign.solver.paper;

import dev.traindesign.network.Network;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Knows where the links have room for another leg, and builds trains there. */
final class NewTrains {
    private final Territory territory;
    private final Network network;
    private final LivePlan plan;
    private final boolean[] open;
    private final long[] checkedInVersion;
    private final long[] reachedIn;
    private long pass;

    NewTrains(Territory territory, LivePlan plan) {
        this.territory = territory;
        this.plan = plan;
        network = territory.network;
        open = new boolean[territory.slotCount()];
        checkedInVersion = new long[territory.crews.directionCount()];
        reachedIn = new long[network.stationCount()];
    }

    /** Whether a whole leg through the slot has room on all its links. */
    boolean isOpen(int slot) {
        int direction = territory.direction(slot);
        if (checkedInVersion[direction] != plan.version()) {
            checkedInVersion[direction] = plan.version();
            check(direction);
        }
        return open[slot];
    }

    private void check(int direction) {
        int[] arcs = territory.crews.arcs(direction);
        int first = territory.firstSlot(direction);
        reachedIn[territory.crews.start(direction)] = ++pass;
        for (int i = 0; i < arcs.length; i++) {
            open[first + i] = reachedIn[network.tail(arcs[i])] == pass && plan.hasRoomForTrain(arcs[i]);
            if (open[first + i]) {
                reachedIn[network.head(arcs[i])] = pass;
            }
        }
        reachedIn[territory.crews.end(direction)] = ++pass;
        for (int i = arcs.length - 1; i >= 0; i--) {
            open[first + i] &= reachedIn[network.head(arcs[i])] == pass;
            if (open[first + i]) {
                reachedIn[network.tail(arcs[i])] = pass;
            }
        }
    }

    /** A ride over consecutive open slots, on a new train that runs the rest of its first and last legs empty. */
    LiveRide rideOver(Iterable<Integer> slots) {
        Deque<Integer> route = new ArrayDeque<>();
        slots.forEach(route::add);
        int ridden = route.size();
        for (int slot = route.getFirst() - 1; !territory.startsLeg(route.getFirst()); slot--) {
            if (follows(slot, route.getFirst()) && isOpen(slot)) {
                route.addFirst(slot);
            }
        }
        int pickup = route.size() - ridden;
        finishLeg(route);
        return new LiveRide(train(route), pickup, pickup + ridden);
    }

    /** Extends a route of open slots to the end of its last leg. */
    void finishLeg(Deque<Integer> route) {
        for (int slot = route.getLast() + 1; !territory.endsLeg(route.getLast()); slot++) {
            if (follows(route.getLast(), slot) && isOpen(slot)) {
                route.addLast(slot);
            }
        }
    }

    private boolean follows(int slot, int next) {
        return network.head(territory.arc(slot)) == network.tail(territory.arc(next));
    }

    private LiveTrain train(Deque<Integer> route) {
        int[] arcs = new int[route.size()];
        int[] legs = new int[route.size()];
        int arcCount = 0;
        int legCount = 0;
        for (int slot : route) {
            arcs[arcCount++] = territory.arc(slot);
            if (territory.startsLeg(slot)) {
                legs[legCount++] = territory.direction(slot);
            }
        }
        return new LiveTrain(territory, arcs, Arrays.copyOf(legs, legCount));
    }
}
