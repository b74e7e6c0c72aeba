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
        search++;
        settledCount = 0;
        queue.clear();
        reach(source, 0, -1);
        while (!queue.isEmpty()) {
            long soFar = queue.leastKey();
            int station = queue.removeLeast();
            if (soFar > distances[station]) {
                continue;
            }
            settled[settledCount++] = station;
            if (station == target) {
                return;
            }
            for (int arc : network.arcsFrom(station)) {
                long step = length.applyAsLong(arc);
                int head = network.head(arc);
                if (step != UNREACHABLE && soFar + step < distanceTo(head)) {
                    reach(head, soFar + step, arc);
                }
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
