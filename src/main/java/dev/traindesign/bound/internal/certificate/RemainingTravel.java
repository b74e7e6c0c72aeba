package dev.traindesign.bound.internal.certificate;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.Dijkstra;
import java.util.function.IntToLongFunction;

/**
 * Guides the trip search: no more than the way from each station to a destination costs. It searches outward from the
 * destination only to some way past the origin, and takes every other station to lie at that radius.
 */
final class RemainingTravel {
    private static final long BEYOND_REACH = 4 * FixedPoint.CEILING;

    private final Dijkstra search;
    private final IntToLongFunction length;
    private final WorkMeter work;
    private int destination = -1;
    private long radius;

    RemainingTravel(Network network, CrewPaths crews, long[] arcCost, WorkMeter work) {
        this.work = work;
        search = new Dijkstra(network);
        length = arc -> crews.isCrewed(arc) ? arcCost[Network.opposite(arc)] : Dijkstra.UNREACHABLE;
    }

    void aim(int origin, int target) {
        if (target != destination) {
            destination = target;
            search.start(target);
        }
        while (search.radius() < BEYOND_REACH && search.radius() / 3 * 2 <= search.distanceTo(origin)) {
            work.spend(search.advance(length) ? 25 : 0);
        }
        radius = Math.min(BEYOND_REACH, search.radius());
    }

    long atLeast(int station) {
        return Math.min(radius, search.distanceTo(station));
    }
}
