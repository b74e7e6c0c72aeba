package dev.traindesign.format.internal.completion;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InputTooLargeException;
import dev.traindesign.model.Place;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.Dijkstra;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Shortest paths for a completion, which runs within a request and so has a bound on its work. */
final class PathSearch {
    private static final long MOST_STATIONS_SETTLED = 50_000_000;

    private final Network network;
    private final Dijkstra dijkstra;
    private long settled;

    PathSearch(Network network) {
        this.network = network;
        this.dijkstra = new Dijkstra(network);
    }

    /** Searches over the allowed arcs as far as the target, or everywhere if it is -1. Returns the stations reached, nearest first. */
    int[] search(int source, int target, IntPredicate allowed) {
        dijkstra.search(source, target, arc -> allowed.test(arc) ? network.miles(arc) : Dijkstra.UNREACHABLE);
        int[] reached = dijkstra.settled();
        settled += reached.length;
        if (settled > MOST_STATIONS_SETTLED) {
            throw new InputTooLargeException(new Fault(
                    Place.WHOLE_INPUT,
                    null,
                    "The network is too large to be completed.",
                    "Give its crew segments, and blocks that fit in a train."));
        }
        return reached;
    }

    /** The arcs of a shortest path, if there is one. */
    Optional<int[]> path(int source, int target, IntPredicate allowed) {
        search(source, target, allowed);
        return milesTo(target) == Dijkstra.UNREACHABLE ? Optional.empty() : Optional.of(pathTo(target));
    }

    /** In millionths. */
    long milesTo(int station) {
        return dijkstra.distanceTo(station);
    }

    int[] pathTo(int station) {
        return dijkstra.pathTo(station);
    }
}
