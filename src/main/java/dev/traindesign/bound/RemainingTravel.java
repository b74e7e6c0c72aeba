package dev.traindesign.bound;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;

/**
 * Guides the trip search: no more than one car pays from each station to a destination. It searches outward from the
 * destination only to some way past the origin, and takes every other station to lie at that radius.
 */
final class RemainingTravel {
    private final Network network;
    private final CrewPaths crews;
    private final long[] carTravel;
    private final Effort effort;
    private final MinHeap queue = new MinHeap();
    private final long[] travel;
    private final long[] seenIn;
    private long search;
    private int destination = -1;
    private long radius;

    RemainingTravel(Network network, CrewPaths crews, long[] carTravel, Effort effort) {
        this.network = network;
        this.crews = crews;
        this.carTravel = carTravel;
        this.effort = effort;
        travel = new long[network.stationCount()];
        seenIn = new long[travel.length];
    }

    void aim(int origin, int target) {
        if (target != destination) {
            destination = target;
            search++;
            queue.clear();
            reach(target, 0);
        }
        while (!queue.isEmpty() && queue.leastKey() / 3 * 2 <= found(origin)) {
            long soFar = queue.leastKey();
            int station = queue.removeLeast();
            if (soFar == travel[station]) {
                effort.spend(25);
                for (int arc : network.arcsFrom(station)) {
                    // An arc and its opposite are crewed and priced alike.
                    if (crews.isCrewed(arc) && soFar + carTravel[arc] < found(network.head(arc))) {
                        reach(network.head(arc), soFar + carTravel[arc]);
                    }
                }
            }
        }
        radius = queue.isEmpty() ? 4 * Money.CEILING : queue.leastKey();
    }

    long atLeast(int station) {
        return Math.min(radius, found(station));
    }

    private long found(int station) {
        return seenIn[station] == search ? travel[station] : 4 * Money.CEILING;
    }

    private void reach(int station, long distance) {
        seenIn[station] = search;
        travel[station] = distance;
        queue.add(distance, station);
    }
}
