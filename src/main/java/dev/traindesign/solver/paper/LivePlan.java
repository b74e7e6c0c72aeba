package dev.traindesign.solver.paper;

import dev.traindesign.model.Limits;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * The plan being searched, with its cost kept current. It refuses any change that would break a limit, so it is always
 * feasible, and it can take back every change since the last commit.
 */
final class LivePlan {
    /** A train's departure from a station. */
    record Departure(LiveTrain train, int position) {}

    private final Territory territory;
    private final Network network;
    private final Prices prices;
    private final List<LiveTrain> trains = new ArrayList<>();
    private final List<List<Departure>> departures = new ArrayList<>();
    private final Deque<Runnable> undo = new ArrayDeque<>();
    private final int[] spareTrains;
    private final int[] crewBalance;
    private final int[] trainBalance;
    private long cost;
    private long version = 1;

    /** A plan with no trains, which misses the blocks. */
    LivePlan(Territory territory, List<LiveBlock> blocks) {
        this.territory = territory;
        network = territory.network;
        prices = territory.prices;
        spareTrains = new int[network.arcCount()];
        Arrays.setAll(spareTrains, network::maxTrains);
        crewBalance = new int[territory.crews.directionCount() / 2];
        trainBalance = new int[network.stationCount()];
        for (int station = 0; station < network.stationCount(); station++) {
            departures.add(new ArrayList<>());
        }
        cost = blocks.stream().mapToLong(block -> block.missedCost).sum();
    }

    long cost() {
        return cost;
    }

    /** Changes whenever the room on a link does. */
    long version() {
        return version;
    }

    /** The list is the plan's own: copy it before changing the plan. */
    List<LiveTrain> trains() {
        return trains;
    }

    /** The list is the plan's own: copy it before changing the plan. */
    List<Departure> departuresFrom(int station) {
        return departures.get(station);
    }

    boolean hasRoomForTrain(int arc) {
        return spareTrains[arc] > 0;
    }

    /** Trains that start at the station, less those that end there. */
    int trainBalance(int station) {
        return trainBalance[station];
    }

    /** Whether one more leg in this direction would lessen its segment's imbalance. */
    boolean lacksLeg(int direction) {
        return crewBalance[CrewPaths.segment(direction)] * sense(direction) < 0;
    }

    void raiseTrainLimit(int link, int trains) {
        spareTrains[2 * link] += trains;
        spareTrains[2 * link + 1] += trains;
        version++;
    }

    /** Adds an empty train. If a link has no room, the answer is false and the caller must roll back. */
    boolean add(LiveTrain train) {
        enter(train);
        undo.push(() -> leave(train));
        for (int arc : train.arcs) {
            if (spareTrains[arc] < 0) {
                return false;
            }
        }
        return true;
    }

    /** Removes an empty train. */
    void remove(LiveTrain train) {
        leave(train);
        undo.push(() -> enter(train));
    }

    /** Takes the block off its trains, so that it is missed. */
    void unload(LiveBlock block) {
        List<LiveRide> rides = block.rides;
        setRides(block, List.of());
        undo.push(() -> setRides(block, rides));
    }

    /**
     * Carries a missed block, adding those of its trains that are new. If a limit forbids it, the answer is false and
     * the caller must roll back.
     */
    boolean carry(LiveBlock block, List<LiveRide> rides) {
        if (rides.size() - 1 > territory.limits.swapsPerBlock() || !fitTogether(block, rides)) {
            return false;
        }
        for (LiveRide ride : rides) {
            if (!ride.train().inPlan() && !add(ride.train())) {
                return false;
            }
        }
        setRides(block, rides);
        undo.push(() -> setRides(block, List.of()));
        return true;
    }

    /** Two rides may be on one train, so each is tried with the earlier ones aboard. */
    private static boolean fitTogether(LiveBlock block, List<LiveRide> rides) {
        int loaded = 0;
        while (loaded < rides.size() && rides.get(loaded).train().accepts(block, rides.get(loaded))) {
            LiveRide ride = rides.get(loaded++);
            ride.train().load(block, ride, 1);
        }
        for (int i = 0; i < loaded; i++) {
            rides.get(i).train().load(block, rides.get(i), -1);
        }
        return loaded == rides.size();
    }

    /** Removes every train and misses the blocks, for good. */
    void clear(List<LiveBlock> blocks) {
        blocks.forEach(block -> setRides(block, List.of()));
        for (LiveTrain train : trains) {
            train.index = -1;
            count(train, -1);
        }
        trains.clear();
        departures.forEach(List::clear);
        commit();
    }

    void commit() {
        undo.clear();
    }

    void rollBack() {
        while (!undo.isEmpty()) {
            undo.pop().run();
        }
    }

    private void enter(LiveTrain train) {
        train.index = trains.size();
        trains.add(train);
        for (int position = 0; position < train.arcs.length; position++) {
            departures.get(train.station(position)).add(new Departure(train, position));
        }
        count(train, 1);
    }

    private void leave(LiveTrain train) {
        LiveTrain last = trains.remove(trains.size() - 1);
        if (train.index < trains.size()) {
            last.index = train.index;
            trains.set(last.index, last);
        }
        train.index = -1;
        for (int position = 0; position < train.arcs.length; position++) {
            departures.get(train.station(position)).removeIf(departure -> departure.train() == train);
        }
        count(train, -1);
    }

    private void count(LiveTrain train, int sign) {
        boolean bothDirections = territory.limits.linkTrainsCounted() == Limits.LinkTrainsCounted.BOTH_DIRECTIONS;
        cost += sign * prices.trainStart();
        for (int arc : train.arcs) {
            cost += sign * prices.trainTravel(arc);
            spareTrains[arc] -= sign;
            if (bothDirections) {
                spareTrains[Network.opposite(arc)] -= sign;
            }
        }
        for (int leg : train.legs) {
            cost += prices.crewImbalance() * shift(crewBalance, CrewPaths.segment(leg), sign * sense(leg));
        }
        cost += prices.trainImbalance() * shift(trainBalance, train.firstStation(), sign);
        cost += prices.trainImbalance() * shift(trainBalance, train.lastStation(), -sign);
        version++;
    }

    private static int sense(int direction) {
        return direction % 2 == 0 ? 1 : -1;
    }

    /** Returns the change in the imbalance. */
    private static int shift(int[] balance, int at, int change) {
        int before = Math.abs(balance[at]);
        balance[at] += change;
        return Math.abs(balance[at]) - before;
    }

    private void setRides(LiveBlock block, List<LiveRide> rides) {
        count(block, -1);
        block.rides = rides;
        count(block, 1);
    }

    private void count(LiveBlock block, int sign) {
        long own = block.rides.isEmpty() ? block.missedCost : 0;
        for (int i = 0; i < block.rides.size(); i++) {
            LiveRide ride = block.rides.get(i);
            LiveTrain train = ride.train();
            int workEventsBefore = train.workEvents();
            train.load(block, ride, sign);
            cost += prices.workEvent() * (train.workEvents() - workEventsBefore);
            own += i == 0 ? 0 : prices.swap(train.station(ride.pickup()));
            for (int position = ride.pickup(); position < ride.setOut(); position++) {
                own += block.cars * prices.carTravel(train.arcs[position]);
            }
        }
        cost += sign * own;
    }
}
