package dev.traindesign.solver.paper;

import dev.traindesign.model.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A train during the search: a route that never changes, and a load that does. */
final class LiveTrain {
    /** The arc after each position of the route. */
    final int[] arcs;

    /** The direction of each leg. */
    final int[] legs;

    /** One entry for each ride. */
    final List<LiveBlock> riders = new ArrayList<>();

    private final Territory territory;
    private final long[] feet;
    private final long[] tons;
    private final int[] aboard;
    private final int[] handled;
    private int workEvents;

    /** Its place in the plan's list of trains, or -1 while it is not in the plan. */
    int index = -1;

    LiveTrain(Territory territory, int[] arcs, int[] legs) {
        this.territory = territory;
        this.arcs = arcs;
        this.legs = legs;
        feet = new long[arcs.length];
        tons = new long[arcs.length];
        aboard = new int[arcs.length];
        handled = new int[arcs.length + 1];
    }

    boolean inPlan() {
        return index >= 0;
    }

    int station(int position) {
        return position == 0 ? territory.network.tail(arcs[0]) : territory.network.head(arcs[position - 1]);
    }

    int firstStation() {
        return station(0);
    }

    int lastStation() {
        return station(arcs.length);
    }

    int workEvents() {
        return workEvents;
    }

    /** An empty train that runs this route and then the other's. */
    LiveTrain followedBy(LiveTrain other) {
        return new LiveTrain(territory, joined(arcs, other.arcs), joined(legs, other.legs));
    }

    private static int[] joined(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    /** Puts a ride on (sign 1) or takes it off (sign -1). */
    void load(LiveBlock block, LiveRide ride, int sign) {
        if (sign > 0) {
            riders.add(block);
        } else {
            riders.remove(block);
        }
        for (int position = ride.pickup(); position < ride.setOut(); position++) {
            feet[position] += sign * block.feet;
            tons[position] += sign * block.tons;
            aboard[position] += sign;
        }
        handle(ride.pickup(), sign);
        handle(ride.setOut(), sign);
    }

    private void handle(int position, int sign) {
        workEvents += extraWorkEvents(position);
        handled[position] += sign;
        workEvents -= extraWorkEvents(position);
    }

    private int extraWorkEvents(int position) {
        return position > 0 && position < arcs.length && handled[position] == 0 ? 1 : 0;
    }

    boolean takesAnotherRide() {
        return territory.limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE
                || riders.size() < territory.limits.blocksPerTrain();
    }

    /** Whether the block can be added over the arc after this position. */
    boolean hasRoom(LiveBlock block, int position) {
        return feet[position] + block.feet <= territory.network.maxFeet(arcs[position])
                && tons[position] + block.tons <= territory.network.maxTons(arcs[position])
                && aboard[position] < territory.limits.blocksPerTrain();
    }

    boolean canStop(int pickup, int setOut) {
        return workEvents + extraWorkEvents(pickup) + extraWorkEvents(setOut) <= territory.limits.workEventsPerTrain();
    }

    /** Whether the ride can be added within the limits on feet, tons, blocks and work events. */
    boolean accepts(LiveBlock block, LiveRide ride) {
        if (!takesAnotherRide() || !canStop(ride.pickup(), ride.setOut())) {
            return false;
        }
        for (int position = ride.pickup(); position < ride.setOut(); position++) {
            if (!hasRoom(block, position)) {
                return false;
            }
        }
        return true;
    }
}
