package dev.traindesign.network;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Dijkstra's search by miles. Each search replaces the last, and takes time only for the stations it reaches. */
public final class ShortestPaths {
    public static final long UNREACHABLE = Long.MAX_VALUE;

    private final Network network;
    private final MinHeap queue = new MinHeap();
    private final long[] miles;
    private final int[] lastArc;
    private final int[] seenIn;
    private final int[] settled;
    private int settledCount;
    private int search;

    public ShortestPaths(Network network) {
        this.network = network;
        miles = new long[network.stationCount()];
        lastArc = new int[network.stationCount()];
        seenIn = new int[network.stationCount()];
        settled = new int[network.stationCount()];
    }

    /** Finds the miles from the source to every station, over the arcs allowed. */
    public void searchFrom(int source, IntPredicate allowed) {
        search(source, -1, allowed);
    }

    /** Stops at the target: afterwards only the target, and stations nearer than it, have their final miles. */
    public void search(int source, int target, IntPredicate allowed) {
        search++;
        settledCount = 0;
        queue.clear();
        reach(source, 0, -1);
        while (!queue.isEmpty()) {
            long soFar = queue.leastKey();
            int station = queue.removeLeast();
            if (soFar > miles[station]) {
                continue;
            }
            settled[settledCount++] = station;
            if (station == target) {
                return;
            }
            for (int arc : network.arcsFrom[station]) {
                long further = soFar + network.miles[arc];
                int head = network.heads[arc];
                if ((seenIn[head] != search || further < miles[head]) && allowed.test(arc)) {
                    reach(head, further, arc);
                }
            }
        }
    }

    private void reach(int station, long distance, int arc) {
        seenIn[station] = search;
        miles[station] = distance;
        lastArc[station] = arc;
        queue.add(distance, station);
    }

    public long milesTo(int station) {
        return seenIn[station] == search ? miles[station] : UNREACHABLE;
    }

    /** The stations that have their final miles, nearest first. */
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
