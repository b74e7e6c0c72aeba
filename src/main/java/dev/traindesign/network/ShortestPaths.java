package dev.traindesign.network;

import dev.traindesign.network.internal.Dijkstra;
import java.util.function.IntPredicate;

/** Shortest paths by miles. Each search replaces the last, and takes time only for the stations it reaches. */
public final class ShortestPaths {
    public static final long UNREACHABLE = Dijkstra.UNREACHABLE;

    private final Network network;
    private final Dijkstra dijkstra;

    public ShortestPaths(Network network) {
        this.network = network;
        dijkstra = new Dijkstra(network);
    }

    /** Finds the miles from the source to every station, over the arcs allowed. */
    public void searchFrom(int source, IntPredicate allowed) {
        search(source, -1, allowed);
    }

    /** Stops at the target: afterwards only the target, and stations nearer than it, have their final miles. */
    public void search(int source, int target, IntPredicate allowed) {
        dijkstra.search(source, target, arc -> allowed.test(arc) ? network.miles(arc) : UNREACHABLE);
    }

    public long milesTo(int station) {
        return dijkstra.distanceTo(station);
    }

    /** The stations that have their final miles, nearest first. */
    public int[] settled() {
        return dijkstra.settled();
    }

    /** The arcs of one shortest path from the source to a station that was reached. */
    public int[] pathTo(int station) {
        return dijkstra.pathTo(station);
    }
}
