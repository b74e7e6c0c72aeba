package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntGroups;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import java.util.Arrays;

/**
 * The chains of legs, with their stops. A train is known by its first hop. It may have more rides or work events than
 * the limits allow; the excess is counted.
 */
public final class Trains {
    /** By station, the first hops of the trains that start there, and the last hops of those that end there. */
    public final IntGroups starts;

    public final IntGroups ends;
    public final RouteUse routeUse;

    /** By hop. */
    private int[] next = {};

    private int[] previous = {};
    private int[] trainOf = {};
    private int[] setOuts = {};

    /** By train. */
    private int[] rides = {};

    private int[] workEvents = {};
    private int[] excessOf = {};

    /** By hop, the running totals along its train. They are counted when asked for, and hold until the train changes. */
    private int[] ridesUpTo = {};

    private int[] ridesFrom = {};
    private int[] workEventsUpTo = {};
    private boolean[] totalled = {};

    private final Legs legs;
    private final StationUse stationUse;
    private final int maxRides;
    private final int maxWorkEvents;
    private final Prices prices;
    private int[] routeExcess = {};
    private int[] pickups = {};
    private int count;
    private int workEventCount;
    private int rideCount;
    private int excess;
    private long startPrice;
    private long workEventPrice;
    private long ridePrice;

    Trains(Problem problem, Legs legs, StationUse stationUse) {
        this.legs = legs;
        this.stationUse = stationUse;
        routeUse = new RouteUse(problem, legs, this);
        starts = new IntGroups(problem.network.stationCount());
        ends = new IntGroups(problem.network.stationCount());
        maxRides = problem.maxRides;
        maxWorkEvents = problem.maxWorkEvents;
        prices = problem.prices;
        spreadStartPrice(0);
    }

    public void grow(int capacity) {
        next = Arrays.copyOf(next, capacity);
        ridesUpTo = Arrays.copyOf(ridesUpTo, capacity);
        ridesFrom = Arrays.copyOf(ridesFrom, capacity);
        workEventsUpTo = Arrays.copyOf(workEventsUpTo, capacity);
        totalled = Arrays.copyOf(totalled, capacity);
        routeExcess = Arrays.copyOf(routeExcess, capacity);
        routeUse.grow(capacity);
        previous = Arrays.copyOf(previous, capacity);
        trainOf = Arrays.copyOf(trainOf, capacity);
        pickups = Arrays.copyOf(pickups, capacity);
        setOuts = Arrays.copyOf(setOuts, capacity);
        rides = Arrays.copyOf(rides, capacity);
        workEvents = Arrays.copyOf(workEvents, capacity);
        excessOf = Arrays.copyOf(excessOf, capacity);
    }

    /** Adds an empty train of one leg. */
    public void add(int leg) {
        int last = legs.lastHop(leg);
        for (int hop = leg, end = last + 1; hop < end; hop++) {
            next[hop] = hop == last ? NONE : hop + 1;
            previous[hop] = hop == leg ? NONE : hop - 1;
            trainOf[hop] = leg;
        }
        routeExcess[leg] = routeUse.count(leg);
        adjust(leg, 0, 0);
        addEnds(last, leg);
    }

    /** Takes away an empty train of one leg. */
    public void remove(int leg) {
        routeExcess[leg] = 0;
        adjust(leg, 0, 0);
        removeEnds(legs.lastHop(leg), leg);
    }

    private void addEnds(int lastHop, int firstHop) {
        ends.add(legs.head(lastHop), lastHop);
        starts.add(legs.tail(firstHop), firstHop);
        stationUse.count(legs.head(lastHop), 1, 0);
        stationUse.count(legs.tail(firstHop), 1, 0);
        count++;
    }

    private void removeEnds(int lastHop, int firstHop) {
        ends.remove(legs.head(lastHop), lastHop);
        starts.remove(legs.tail(firstHop), firstHop);
        stationUse.count(legs.head(lastHop), -1, 0);
        stationUse.count(legs.tail(firstHop), -1, 0);
        count--;
    }

    /** Counts a pickup at the hop's tail in (+1) or out (-1), and with it a ride. */
    void countPickup(int hop, int sign) {
        int before = pickups[hop];
        pickups[hop] += sign;
        boolean stopChanges =
                (before == 0 || pickups[hop] == 0) && previous[hop] != NONE && setOuts[previous[hop]] == 0;
        adjust(trainOf[hop], sign, stopChanges ? sign : 0);
        if (stopChanges) {
            stationUse.count(legs.tail(hop), 0, sign);
        }
    }

    /** Counts a set-out at the hop's head in (+1) or out (-1). */
    void countSetOut(int hop, int sign) {
        int before = setOuts[hop];
        setOuts[hop] += sign;
        totalled[trainOf[hop]] = false;
        if ((before == 0 || setOuts[hop] == 0) && next[hop] != NONE && pickups[next[hop]] == 0) {
            adjust(trainOf[hop], 0, sign);
            stationUse.count(legs.head(hop), 0, sign);
        }
    }

    /** Runs one train on from another's last hop. */
    public void join(int lastHop, int leg) {
        int train = trainOf[lastHop];
        int movedRides = rides[leg];
        int movedEvents = workEvents[leg];
        next[lastHop] = leg;
        previous[leg] = lastHop;
        for (int hop = leg; hop != NONE; hop = next[hop]) {
            trainOf[hop] = train;
        }
        int newStop = stopsAfter(lastHop) ? 1 : 0;
        routeExcess[leg] = 0;
        routeExcess[train] = routeUse.count(train);
        adjust(leg, -movedRides, -movedEvents);
        adjust(train, movedRides, movedEvents + newStop);
        stationUse.count(legs.head(lastHop), 0, newStop);
        removeEnds(lastHop, leg);
    }

    /** Ends a train after a hop. The caller then counts the blocks that rode through off one part and on to the other. */
    public void split(int lastHop) {
        int leg = next[lastHop];
        int lostStop = stopsAfter(lastHop) ? 1 : 0;
        int movedRides = 0;
        int movedEvents = 0;
        for (int hop = leg; hop != NONE; hop = next[hop]) {
            trainOf[hop] = leg;
            movedRides += pickups[hop];
            movedEvents += next[hop] != NONE && stopsAfter(hop) ? 1 : 0;
        }
        next[lastHop] = NONE;
        previous[leg] = NONE;
        routeExcess[trainOf[lastHop]] = routeUse.count(trainOf[lastHop]);
        routeExcess[leg] = routeUse.count(leg);
        stationUse.count(legs.head(lastHop), 0, -lostStop);
        adjust(trainOf[lastHop], -movedRides, -movedEvents - lostStop);
        adjust(leg, movedRides, movedEvents);
        addEnds(lastHop, leg);
    }

    private void adjust(int train, int moreRides, int moreEvents) {
        totalled[train] = false;
        rides[train] += moreRides;
        workEvents[train] += moreEvents;
        workEventCount += moreEvents;
        rideCount += moreRides;
        excess -= excessOf[train];
        excessOf[train] = excessWith(rides[train], workEvents[train]) + routeExcess[train];
        excess += excessOf[train];
    }

    /** Whether a pickup at the hop's tail adds no work event. */
    public boolean haltsBefore(int hop) {
        return previous[hop] == NONE || stopsAfter(previous[hop]);
    }

    /** Whether a set-out at the hop's head adds no work event. */
    public boolean haltsAfter(int hop) {
        return next[hop] == NONE || stopsAfter(hop);
    }

    private boolean stopsAfter(int hop) {
        return setOuts[hop] > 0 || pickups[next[hop]] > 0;
    }

    /** The rides of a train that ended with this hop. */
    public int ridesUpTo(int lastHop) {
        total(trainOf[lastHop]);
        return ridesUpTo[lastHop];
    }

    /** The rides of a train that began with this hop. */
    public int ridesFrom(int firstHop) {
        total(trainOf[firstHop]);
        return ridesFrom[firstHop];
    }

    public int workEventsUpTo(int lastHop) {
        total(trainOf[lastHop]);
        return workEventsUpTo[lastHop];
    }

    public int workEventsFrom(int firstHop) {
        return workEvents[trainOf[firstHop]] - workEventsUpTo(firstHop);
    }

    private void total(int train) {
        if (totalled[train]) {
            return;
        }
        totalled[train] = true;
        int begun = 0;
        int unfinished = rides[train];
        int events = 0;
        for (int hop = train; hop != NONE; hop = next[hop]) {
            begun += pickups[hop];
            ridesUpTo[hop] = begun;
            ridesFrom[hop] = unfinished;
            workEventsUpTo[hop] = events;
            unfinished -= setOuts[hop];
            events += next[hop] != NONE && stopsAfter(hop) ? 1 : 0;
        }
    }

    int lastHopOf(int train) {
        int hop = train;
        while (next[hop] != NONE) {
            hop = next[hop];
        }
        return hop;
    }

    public int excessWith(int someRides, int someWorkEvents) {
        return Math.max(0, someRides - maxRides) + Math.max(0, someWorkEvents - maxWorkEvents);
    }

    public int count() {
        return count;
    }

    public int excess() {
        return excess;
    }

    public long cost() {
        return count * startPrice + workEventCount * workEventPrice + rideCount * ridePrice;
    }

    /**
     * Moves a share of a dear start's price on to the work events and rides that fill a train, so that a full train
     * costs the same. Otherwise nothing rewards saving stops until a whole train can go. With 0 the prices are true.
     */
    public void spreadStartPrice(double share) {
        double spread = share * Math.max(0, prices.trainStart() - prices.workEvent());
        long perWorkEvent = (long) (0.6 * spread / (maxWorkEvents + 1.0));
        ridePrice = (long) (0.35 * spread / maxRides);
        workEventPrice = prices.workEvent() + perWorkEvent;
        startPrice = prices.trainStart() - perWorkEvent * maxWorkEvents - ridePrice * maxRides;
    }

    public long startPrice() {
        return startPrice;
    }

    public long workEventPrice() {
        return workEventPrice;
    }

    public long ridePrice() {
        return ridePrice;
    }

    public int next(int hop) {
        return next[hop];
    }

    public int previous(int hop) {
        return previous[hop];
    }

    public int trainOf(int hop) {
        return trainOf[hop];
    }

    public int setOuts(int hop) {
        return setOuts[hop];
    }

    public int rides(int train) {
        return rides[train];
    }

    public int workEvents(int train) {
        return workEvents[train];
    }

    public int excessOf(int train) {
        return excessOf[train];
    }
}
