package dev.traindesign.solver.paper;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Finds a route of minimal length for one block, for the neighbourhoods N2 and N3: an A* search by miles, within every
 * limit. Of the shortest routes it takes one with the fewest swaps, as Step 1.1.1 does. Cost plays no part: each ride
 * and each new leg draws a random weight, and the lightest of the routes that still tie wins.
 */
final class RouteSearch {
    private static final int USED_EXISTING = 1;
    private static final int USED_NEW = 2;
    private static final int BOARDED_MID_LEG = 4;
    private static final int ON_GROUND = -1;

    /** A way to reach a station: on the ground, or aboard a new train that has just run a slot. */
    private static final class Label {
        int station;
        int slot = ON_GROUND;
        int history;
        int rides;
        long miles;
        long estimate;
        long weight;
        int serial;

        @Nullable
        Label before;

        /** The ride on an existing train that led here. */
        @Nullable
        LiveRide ride;

        @Nullable
        Label settledEarlier;
    }

    private final Territory territory;
    private final Network network;
    private final LivePlan plan;
    private final NewTrains newTrains;
    private final Distances distances;
    private final Rng rng;
    private final PriorityQueue<Label> queue = new PriorityQueue<>(RouteSearch::compare);
    private final @Nullable Label[] settled;
    private final List<Label> allSettled = new ArrayList<>();
    private long[] milesToGo = new long[0];
    private int serial;

    RouteSearch(Territory territory, LivePlan plan, NewTrains newTrains, Distances distances, Rng rng) {
        this.territory = territory;
        this.plan = plan;
        this.newTrains = newTrains;
        this.distances = distances;
        this.rng = rng;
        network = territory.network;
        settled = new Label[network.stationCount() + territory.slotCount()];
    }

    private static int compare(Label one, Label other) {
        if (one.estimate != other.estimate) {
            return Long.compare(one.estimate, other.estimate);
        }
        if (one.rides != other.rides) {
            return Integer.compare(one.rides, other.rides);
        }
        return one.weight != other.weight
                ? Long.compare(one.weight, other.weight)
                : Integer.compare(other.serial, one.serial);
    }

    /**
     * The rides, or none if there is no such route.
     *
     * @param barred rides whose trains may not be used
     * @param withNewTrain whether the route must use a new train as well as an existing one, or may use no new train
     */
    List<LiveRide> find(LiveBlock block, List<LiveRide> barred, boolean withNewTrain) {
        allSettled.forEach(label -> settled[node(label.station, label.slot)] = null);
        allSettled.clear();
        queue.clear();
        serial = 0;
        milesToGo = distances.to(block.destination);
        int wanted = withNewTrain ? USED_EXISTING | USED_NEW : USED_EXISTING;

        Label origin = new Label();
        origin.station = block.origin;
        queue.add(origin);
        while (!queue.isEmpty()) {
            Label label = queue.remove();
            if (!settle(label)) {
                continue;
            }
            if (label.slot != ON_GROUND) {
                leaveNewTrain(label);
                if (label.station != block.destination) {
                    runNewTrain(block, label);
                }
            } else if (label.station == block.destination) {
                if (label.history == wanted) {
                    return rides(label);
                }
            } else if (label.rides <= territory.limits.swapsPerBlock()
                    && (label.rides == 0 || label.station != block.origin)) {
                rideExistingTrains(block, label, barred);
                if (withNewTrain) {
                    runNewTrain(block, label);
                }
            }
        }
        return List.of();
    }

    private void rideExistingTrains(LiveBlock block, Label from, List<LiveRide> barred) {
        int history = from.history | USED_EXISTING;
        for (LivePlan.Departure departure : plan.departuresFrom(from.station)) {
            LiveTrain train = departure.train();
            if (!train.takesAnotherRide() || isBarred(train, barred)) {
                continue;
            }
            int pickup = departure.position();
            long miles = from.miles;
            for (int at = pickup; at < train.arcs.length && train.hasRoom(block, at); at++) {
                miles += network.miles(train.arcs[at]);
                int station = network.head(train.arcs[at]);
                if (train.canStop(pickup, at + 1) && !isDominated(station, ON_GROUND, history, from.rides + 1)) {
                    offer(from, station, ON_GROUND, history, from.rides + 1, miles, draw()).ride =
                            new LiveRide(train, pickup, at + 1);
                }
            }
        }
    }

    private static boolean isBarred(LiveTrain train, List<LiveRide> barred) {
        for (LiveRide ride : barred) {
            if (ride.train() == train) {
                return true;
            }
        }
        return false;
    }

    /** Boards a new train, or stays aboard one, for one more arc. */
    private void runNewTrain(LiveBlock block, Label from) {
        boolean boarding = from.slot == ON_GROUND;
        boolean changingCrew = !boarding && territory.endsLeg(from.slot);
        int rides = boarding ? from.rides + 1 : from.rides;
        for (int arc : network.arcsFrom(from.station)) {
            if (!plan.hasRoomForTrain(arc) || !block.fits(network, arc)) {
                continue;
            }
            for (int slot : territory.slotsOn(arc)) {
                boolean midLeg = !territory.startsLeg(slot);
                boolean allowed;
                if (boarding) {
                    allowed = territory.allowsStops(midLeg, false);
                } else {
                    allowed = changingCrew ? !midLeg : territory.direction(slot) == territory.direction(from.slot);
                }
                // How the block boarded matters only where a second stop would be one too many.
                boolean lastStop = boarding && midLeg && !territory.allowsStops(true, true);
                int history = from.history | USED_NEW | (lastStop ? BOARDED_MID_LEG : 0);
                if (allowed && !isDominated(network.head(arc), slot, history, rides) && newTrains.isOpen(slot)) {
                    long weight = (boarding ? draw() : 0) + (boarding || changingCrew ? draw() : 0);
                    offer(from, network.head(arc), slot, history, rides, from.miles + network.miles(arc), weight);
                }
            }
        }
    }

    private void leaveNewTrain(Label from) {
        int history = from.history & ~BOARDED_MID_LEG;
        if (territory.allowsStops(history != from.history, !territory.endsLeg(from.slot))
                && !isDominated(from.station, ON_GROUND, history, from.rides)) {
            offer(from, from.station, ON_GROUND, history, from.rides, from.miles, 0);
        }
    }

    private long draw() {
        return rng.below(1 << 20);
    }

    private Label offer(Label before, int station, int slot, int history, int rides, long miles, long weight) {
        Label label = new Label();
        label.before = before;
        label.station = station;
        label.slot = slot;
        label.history = history;
        label.rides = rides;
        label.miles = miles;
        label.estimate = miles + milesToGo[station];
        label.weight = before.weight + weight;
        label.serial = ++serial;
        queue.add(label);
        return label;
    }

    private int node(int station, int slot) {
        return slot == ON_GROUND ? station : network.stationCount() + slot;
    }

    /** Labels settle shortest first, so a later one at the same place is of use only with fewer rides. */
    private boolean isDominated(int station, int slot, int history, int rides) {
        for (Label other = settled[node(station, slot)]; other != null; other = other.settledEarlier) {
            if (other.history == history && other.rides <= rides) {
                return true;
            }
        }
        return false;
    }

    private boolean settle(Label label) {
        if (isDominated(label.station, label.slot, label.history, label.rides)) {
            return false;
        }
        int node = node(label.station, label.slot);
        label.settledEarlier = settled[node];
        settled[node] = label;
        allSettled.add(label);
        return true;
    }

    private List<LiveRide> rides(Label arrival) {
        List<LiveRide> rides = new ArrayList<>();
        Deque<Integer> slots = new ArrayDeque<>();
        for (Label label = arrival; label != null; label = label.before) {
            if (label.slot != ON_GROUND) {
                slots.addFirst(label.slot);
                continue;
            }
            if (!slots.isEmpty()) {
                rides.add(0, newTrains.rideOver(slots));
                slots.clear();
            }
            if (label.ride != null) {
                rides.add(0, label.ride);
            }
        }
        return rides;
    }
}
