package dev.traindesign.solver.annealing;

import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.util.Arrays;

/**
 * The legs that run, and the train miles and link capacity they use. A leg is a run of consecutively numbered hops,
 * one for each link, and is known by the number of its first. A closed leg keeps its hops until it is released.
 */
final class Legs {
    /** By station, the hops that leave it. */
    final IntLists departures;

    /** By station, the last hops of the legs that end there. */
    final IntLists arrivals;

    /** By arc. Where the limit counts both directions, opposite arcs have the same. */
    final int[] spareTrains;

    /** By direction, a hash of the set of links on its paths that can take no more trains; 0 if there are none. */
    final long[] fullLinks;

    /** By hop. */
    int[] arc = {};

    int[] tail = {};
    int[] head = {};
    int[] legOf = {};

    /** One car over the hop. */
    long[] carTravel = {};

    /** By leg. */
    int[] lastHop = {};

    int[] direction = {};

    private final Problem problem;
    private final Network network;
    private final IntLists releasedByLength;
    private boolean[] open = {};
    private boolean[] pinned = {};
    private int hopCount;
    private long cost;

    Legs(Problem problem) {
        this.problem = problem;
        network = problem.network;
        departures = new IntLists(network.stationCount());
        arrivals = new IntLists(network.stationCount());
        releasedByLength = new IntLists(network.stationCount());
        spareTrains = new int[network.arcCount()];
        fullLinks = new long[problem.paths.directionCount()];
        for (int each = 0; each < network.arcCount(); each++) {
            spareTrains[each] = network.maxTrains(each);
        }
    }

    void grow(int capacity) {
        arc = Arrays.copyOf(arc, capacity);
        tail = Arrays.copyOf(tail, capacity);
        head = Arrays.copyOf(head, capacity);
        carTravel = Arrays.copyOf(carTravel, capacity);
        legOf = Arrays.copyOf(legOf, capacity);
        lastHop = Arrays.copyOf(lastHop, capacity);
        direction = Arrays.copyOf(direction, capacity);
        open = Arrays.copyOf(open, capacity);
        pinned = Arrays.copyOf(pinned, capacity);
    }

    /** Numbers a leg's hops, without opening it. */
    int allocate(int legDirection, IntList path) {
        int leg = hopCount;
        int length = path.size();
        if (releasedByLength.size(length) > 0) {
            leg = releasedByLength.removeLast(length);
        } else {
            hopCount += length;
        }
        for (int i = 0; i < length; i++) {
            int each = path.items[i];
            arc[leg + i] = each;
            tail[leg + i] = network.tail(each);
            head[leg + i] = network.head(each);
            carTravel[leg + i] = problem.prices.carTravel(each);
            legOf[leg + i] = leg;
        }
        lastHop[leg] = leg + length - 1;
        direction[leg] = legDirection;
        pinned[leg] = false;
        return leg;
    }

    void release(int leg) {
        releasedByLength.add(lastHop[leg] - leg + 1, leg);
    }

    void open(int leg) {
        open[leg] = true;
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            departures.add(tail[hop], hop);
            changeSpareTrains(arc[hop], -1);
            cost += problem.prices.trainTravel(arc[hop]);
        }
        arrivals.add(end(leg), lastHop[leg]);
    }

    void close(int leg) {
        open[leg] = false;
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            departures.remove(tail[hop], hop);
            changeSpareTrains(arc[hop], 1);
            cost -= problem.prices.trainTravel(arc[hop]);
        }
        arrivals.remove(end(leg), lastHop[leg]);
    }

    /** A pinned leg is never closed, linked or unlinked. */
    void pin(int leg) {
        pinned[leg] = true;
    }

    boolean isPinned(int hop) {
        return pinned[legOf[hop]];
    }

    /** Whether the number is that of an open leg. */
    boolean isOpen(int leg) {
        return open[leg];
    }

    /** For a region's share of a plan, which may use only its part of the capacity. */
    void setSpareTrains(int someArc, int trains) {
        changeSpareTrains(someArc, trains - spareTrains[someArc]);
    }

    private void changeSpareTrains(int someArc, int by) {
        boolean wasFull = spareTrains[someArc] <= 0;
        int spare = spareTrains[someArc] += by;
        if (problem.limitsBothDirections) {
            spareTrains[Network.opposite(someArc)] = spare;
        }
        if (wasFull != (spare <= 0)) {
            toggleFull(someArc);
            if (problem.limitsBothDirections) {
                toggleFull(Network.opposite(someArc));
            }
        }
    }

    private void toggleFull(int someArc) {
        LegGraph graph = problem.legGraph;
        long hash = Rng.mix(someArc + 1L);
        for (int i = 0; i < graph.steps.size(someArc); i++) {
            fullLinks[graph.direction[graph.source[graph.steps.get(someArc, i)]]] ^= hash;
        }
    }

    /** Fills the path with the leg's arcs. */
    void pathOf(int leg, IntList path) {
        path.clear();
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            path.add(arc[hop]);
        }
    }

    int hopCount() {
        return hopCount;
    }

    /** One past the last hop. A loop up to and including the last makes the JIT compiler start over. */
    int hopsEnd(int leg) {
        return lastHop[leg] + 1;
    }

    int end(int leg) {
        return head[lastHop[leg]];
    }

    long cost() {
        return cost;
    }

    /** Whether one hop ends a leg and the other starts one, and neither is pinned. */
    boolean canChain(int hop, int nextHop) {
        return lastHop[legOf[hop]] == hop && legOf[nextHop] == nextHop && !isPinned(hop) && !isPinned(nextHop);
    }

    boolean runsOver(int leg, IntList path) {
        boolean same = lastHop[leg] - leg + 1 == path.size();
        for (int i = 0; same && i < path.size(); i++) {
            same = arc[leg + i] == path.get(i);
        }
        return same;
    }

    /** Whether every link on the path can take another train. */
    boolean haveRoomFor(IntList path) {
        for (int i = 0; i < path.size(); i++) {
            if (spareTrains[path.get(i)] <= 0) {
                return false;
            }
        }
        return true;
    }

    /** A random hop over the arc, or {@link Trains#NONE}. */
    int someHopOver(int someArc, Rng rng) {
        int station = network.tail(someArc);
        int chosen = Trains.NONE;
        int found = 0;
        for (int i = 0; i < departures.size(station); i++) {
            int hop = departures.get(station, i);
            chosen = arc[hop] == someArc && rng.below(++found) == 0 ? hop : chosen;
        }
        return chosen;
    }
}
