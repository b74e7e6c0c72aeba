package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntGroups;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import java.util.Arrays;

/**
 * The legs that run, and the train miles and link capacity they use. A leg is a run of consecutively numbered hops,
 * one for each link, and is known by the number of its first. A closed leg keeps its hops until it is released.
 */
public final class Legs {
    /** By station, the hops that leave it. */
    public final IntGroups departures;

    /** By station, the legs that start there. */
    public final IntGroups startingAt;

    /** By direction, its legs. */
    public final IntGroups running;

    /** By arc, the hops over it. */
    public final IntGroups over;

    /** By station, the last hops of the legs that end there. */
    public final IntGroups arrivals;

    /** By arc. Where the limit counts both directions, opposite arcs have the same. */
    private final int[] spareTrains;

    /** By direction, a hash of the set of links on its paths that can take no more trains; 0 if there are none. */
    private final long[] fullLinks;

    /** By hop. */
    private int[] arc = {};

    private int[] tail = {};
    private int[] head = {};
    private int[] legOf = {};

    /** One car over the hop. */
    private long[] carTravel = {};

    /** By leg. */
    private int[] lastHop = {};

    private int[] direction = {};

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
        departures = new IntGroups(network.stationCount());
        arrivals = new IntGroups(network.stationCount());
        startingAt = new IntGroups(network.stationCount());
        running = new IntGroups(problem.paths.directionCount());
        over = new IntGroups(network.arcCount());
        releasedByLength = new IntLists(network.stationCount());
        spareTrains = new int[network.arcCount()];
        fullLinks = new long[problem.paths.directionCount()];
        for (int each = 0; each < network.arcCount(); each++) {
            spareTrains[each] = network.maxTrains(each);
        }
    }

    public void grow(int capacity) {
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
            int each = path.get(i);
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

    public void open(int leg) {
        open[leg] = true;
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            departures.add(tail[hop], hop);
            over.add(arc[hop], hop);
            changeSpareTrains(arc[hop], -1);
            cost += problem.prices.trainTravel(arc[hop]);
        }
        startingAt.add(tail[leg], leg);
        running.add(direction[leg], leg);
        arrivals.add(end(leg), lastHop[leg]);
    }

    public void close(int leg) {
        open[leg] = false;
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            departures.remove(tail[hop], hop);
            over.remove(arc[hop], hop);
            changeSpareTrains(arc[hop], 1);
            cost -= problem.prices.trainTravel(arc[hop]);
        }
        startingAt.remove(tail[leg], leg);
        running.remove(direction[leg], leg);
        arrivals.remove(end(leg), lastHop[leg]);
    }

    /** A pinned leg is never closed, chained or unchained. */
    void pin(int leg) {
        pinned[leg] = true;
    }

    public boolean isPinned(int hop) {
        return pinned[legOf[hop]];
    }

    /** Whether the number is that of an open leg. */
    public boolean isOpen(int leg) {
        return open[leg];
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
            fullLinks[graph.direction(graph.source(graph.steps.get(someArc, i)))] ^= hash;
        }
    }

    /** Fills the path with the leg's arcs. */
    public void pathOf(int leg, IntList path) {
        path.clear();
        for (int hop = leg, end = hopsEnd(leg); hop < end; hop++) {
            path.add(arc[hop]);
        }
    }

    public int hopCount() {
        return hopCount;
    }

    /** One past the last hop. */
    public int hopsEnd(int leg) {
        return lastHop[leg] + 1;
    }

    public int end(int leg) {
        return head[lastHop[leg]];
    }

    public long cost() {
        return cost;
    }

    /** Whether one hop ends a leg and the other starts one, and neither is pinned. */
    public boolean canChain(int hop, int nextHop) {
        return lastHop[legOf[hop]] == hop && legOf[nextHop] == nextHop && !isPinned(hop) && !isPinned(nextHop);
    }

    public boolean runsOver(int leg, IntList path) {
        boolean same = lastHop[leg] - leg + 1 == path.size();
        for (int i = 0; same && i < path.size(); i++) {
            same = arc[leg + i] == path.get(i);
        }
        return same;
    }

    /** Whether every link on the path can take another train. */
    public boolean haveRoomFor(IntList path) {
        for (int i = 0; i < path.size(); i++) {
            if (spareTrains[path.get(i)] <= 0) {
                return false;
            }
        }
        return true;
    }

    /** {@link Problem#NONE} if there is none. */
    public int someLegFrom(int station, Rng rng) {
        return Sampling.pick(startingAt, station, rng);
    }

    public int someLegTo(int station, Rng rng) {
        int hop = Sampling.pick(arrivals, station, rng);
        return hop == NONE ? NONE : legOf[hop];
    }

    public int spareTrains(int someArc) {
        return spareTrains[someArc];
    }

    public long fullLinks(int someDirection) {
        return fullLinks[someDirection];
    }

    public int arc(int hop) {
        return arc[hop];
    }

    public int tail(int hop) {
        return tail[hop];
    }

    public int head(int hop) {
        return head[hop];
    }

    public int legOf(int hop) {
        return legOf[hop];
    }

    public long carTravel(int hop) {
        return carTravel[hop];
    }

    public int lastHop(int leg) {
        return lastHop[leg];
    }

    public int direction(int leg) {
        return direction[leg];
    }
}
