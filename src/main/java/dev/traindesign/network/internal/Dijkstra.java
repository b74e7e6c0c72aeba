package dev.traindesign.network.internal;

import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * Shortest paths by any length of arcs. Each search replaces the last, and takes time only for the stations it reaches.
 */
public final class Dijkstra {
    /** The distance to a station that was not reached, and the length of an arc that may not be used. */
    public static final long UNREACHABLE = Long.MAX_VALUE;

    private final Network network;
    private final MinHeap queue = new MinHeap();
    private final long[] distances;
    private final int[] lastArc;
    private final int[] seenIn;
    private final int[] settled;
    private int settledCount;
    private int search;

    public Dijkstra(Network network) {
        this.network = network;
        distances = new long[network.stationCount()];
        lastArc = new int[network.stationCount()];
        seenIn = new int[network.stationCount()];
        settled = new int[network.stationCount()];
    }

    /** Finds the distance from the source to every station. */
    public void searchFrom(int source, IntToLongFunction length) {
        search(source, -1, length);
    }

    /** Stops at the target: afterwards only the target, and stations nearer than it, have their final distances. */
    public void search(int source, int target, IntToLongFunction length) {
        start(source);
        while (!queue.isEmpty()) {
            int station = settleNearest();
            if (station >= 0) {
                if (station == target) {
                    return;
                }
                leave(station, length);
            }
        }
    }

    /** Begins a search that the caller takes as far as it needs, by {@link #advance}. */
    public void start(int source) {
        search++;
        settledCount = 0;
        queue.clear();
        reach(source, 0, -1);
    }

    /** No station that is yet to be settled is nearer than this. Unreachable once the search is over. */
    public long radius() {
        return queue.isEmpty() ? UNREACHABLE : queue.leastKey();
    }

    /** Takes one step of a search that is not over, and says whether that settled a station. */
    public boolean advance(IntToLongFunction length) {
        int station = settleNearest();
        if (station >= 0) {
            leave(station, length);
        }
        return station >= 0;
    }

    /** The station, or -1 if it was settled before. */
    private int settleNearest() {
        long soFar = queue.leastKey();
        int station = queue.removeLeast();
        if (soFar > distances[station]) {
            return -1;
        }
        settled[settledCount++] = station;
        return station;
    }

    private void leave(int station, IntToLongFunction length) {
        long soFar = distances[station];
        for (int arc : network.arcsFrom(station)) {
            long step = length.applyAsLong(arc);
            int head = network.head(arc);
            if (step != UNREACHABLE && soFar + step < distanceTo(head)) {
                reach(head, soFar + step, arc);
            }
        }
    }

    private void reach(int station, long distance, int arc) {
        seenIn[station] = search;
        distances[station] = distance;
        lastArc[station] = arc;
        queue.add(distance, station);
    }

    public long distanceTo(int station) {
        return seenIn[station] == search ? distances[station] : UNREACHABLE;
    }

    /** The stations that have their final distances, nearest first. */
    public int[] settled() {
        return Arrays.copyOf(settled, settledCount);
    }

    /** The arcs of one shortest path from the source to a station that was reached. */
    public int[] pathTo(int station) {
        int length = 0;
        for (int at = station; lastArc[at] >= 0; at = network.tail(lastArc[at])) {
            length++;
        }
        int[] path = new int[length];
        for (int at = station; length > 0; at = network.tail(lastArc[at])) {
            path[--length] = lastArc[at];
        }
        return path;
    }
}
