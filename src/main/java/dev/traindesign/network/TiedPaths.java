package dev.traindesign.network;

import java.util.Arrays;

/** Finds the arcs that lie on any shortest path between two stations. Each search replaces the last. */
final class TiedPaths {
    private final Network network;
    private final ShortestPaths paths;
    private final int[] stations;
    private final int[] markedIn;
    private final Integer[] arcs;
    private int walk;

    TiedPaths(Network network) {
        this.network = network;
        paths = new ShortestPaths(network);
        stations = new int[network.stationCount()];
        markedIn = new int[network.stationCount()];
        arcs = new Integer[network.arcCount()];
    }

    /** Nearest to the start first, and without the paths over a link that allows no train. */
    int[] arcsBetween(int start, int end) {
        paths.search(start, end, arc -> true);
        if (milesTo(end) == ShortestPaths.UNREACHABLE) {
            return new int[0];
        }
        int count = collectReaching(end);
        boolean isOnePath = isOnePathBack(count);
        if (!isOnePath) {
            Arrays.sort(
                    arcs,
                    0,
                    count,
                    (one, other) -> Long.compare(milesTo(network.tail(one)), milesTo(network.tail(other))));
        }
        markedIn[start] = ++walk;
        int[] usable = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            int arc = arcs[isOnePath ? count - 1 - i : i];
            if (markedIn[network.tail(arc)] == walk) {
                markedIn[network.head(arc)] = walk;
                usable[size++] = arc;
            }
        }
        return Arrays.copyOf(usable, size);
    }

    /** The usual case, which needs no sorting. */
    private boolean isOnePathBack(int count) {
        for (int i = 1; i < count; i++) {
            if (network.head(arcs[i]) != network.tail(arcs[i - 1])) {
                return false;
            }
        }
        return true;
    }

    long milesTo(int station) {
        return paths.milesTo(station);
    }

    private int collectReaching(int end) {
        int count = 0;
        int found = 0;
        stations[found++] = end;
        markedIn[end] = ++walk;
        for (int i = 0; i < found; i++) {
            long miles = milesTo(stations[i]);
            for (int back : network.arcsFrom(stations[i])) {
                int before = network.head(back);
                if (milesTo(before) == miles - network.miles(back) && network.maxTrains(back) > 0) {
                    arcs[count++] = Network.opposite(back);
                    if (markedIn[before] != walk) {
                        markedIn[before] = walk;
                        stations[found++] = before;
                    }
                }
            }
        }
        return count;
    }
}
