package dev.traindesign.bound;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;
import dev.traindesign.network.ShortestPaths;

/** Dijkstra's search over the arcs that crews run. It goes only as far as it is asked, and no further than allowed. */
final class CrewedMiles {
    private final Network network;
    private final CrewPaths crews;
    private final MinHeap queue = new MinHeap();
    private final long[] miles;
    private final int[] seenIn;
    private int search;
    private long allowed;
    private long settled;

    CrewedMiles(Network network, CrewPaths crews) {
        this.network = network;
        this.crews = crews;
        miles = new long[network.stationCount()];
        seenIn = new int[network.stationCount()];
    }

    void start(int source, long stationsAllowed) {
        search++;
        allowed = stationsAllowed;
        settled = 0;
        queue.clear();
        reach(source, 0);
    }

    long settled() {
        return settled;
    }

    /** The miles to the target, or how far the search came if it may go no further. */
    long atLeastTo(int target) {
        while (!queue.isEmpty() && queue.leastKey() < milesTo(target)) {
            long soFar = queue.leastKey();
            if (settled >= allowed) {
                return soFar;
            }
            int station = queue.removeLeast();
            if (soFar == miles[station]) {
                settled++;
                for (int arc : network.arcsFrom(station)) {
                    if (crews.isCrewed(arc) && soFar + network.miles(arc) < milesTo(network.head(arc))) {
                        reach(network.head(arc), soFar + network.miles(arc));
                    }
                }
            }
        }
        return milesTo(target);
    }

    private long milesTo(int station) {
        return seenIn[station] == search ? miles[station] : ShortestPaths.UNREACHABLE;
    }

    private void reach(int station, long distance) {
        seenIn[station] = search;
        miles[station] = distance;
        queue.add(distance, station);
    }
}
