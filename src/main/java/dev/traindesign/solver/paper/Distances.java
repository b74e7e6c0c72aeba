package dev.traindesign.solver.paper;

import dev.traindesign.network.Network;
import dev.traindesign.network.ShortestPaths;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Miles to a destination over the links that crews run, remembered as far as memory allows. */
final class Distances {
    static final int MOST_REMEMBERED = 6_000_000;

    private final Territory territory;
    private final Network network;
    private final ShortestPaths paths;
    private final long[][] rows;
    private final int[] destinations;

    Distances(Territory territory) {
        this.territory = territory;
        network = territory.network;
        paths = new ShortestPaths(network);
        int stations = Math.max(1, network.stationCount());
        rows = new long[Math.max(1, Math.min(stations, MOST_REMEMBERED / stations))][0];
        destinations = new int[rows.length];
        Arrays.fill(destinations, -1);
    }

    /** By station. The array is valid until the next call. */
    long[] to(int destination) {
        int row = destination % rows.length;
        if (destinations[row] != destination) {
            destinations[row] = destination;
            if (rows[row].length == 0) {
                rows[row] = new long[network.stationCount()];
            }
            paths.searchFrom(destination, territory.crews::isCrewed);
            Arrays.setAll(rows[row], paths::milesTo);
        }
        return rows[row];
    }

    /** The paper's ξ: a shortest path over crewed links that the block fits. Empty if there is none. */
    int[] shortestPath(LiveBlock block) {
        long[] miles = to(block.destination);
        if (miles[block.origin] == ShortestPaths.UNREACHABLE) {
            return new int[0];
        }
        IntPredicate usable = arc -> territory.crews.isCrewed(arc) && block.fits(network, arc);
        IntStream.Builder path = IntStream.builder();
        for (int at = block.origin; at != block.destination; ) {
            int arc = nextArc(at, miles, usable);
            if (arc < 0) {
                return detour(block, usable);
            }
            path.add(arc);
            at = network.head(arc);
        }
        return path.build().toArray();
    }

    private int nextArc(int station, long[] miles, IntPredicate usable) {
        for (int arc : network.arcsFrom(station)) {
            if (miles[network.head(arc)] == miles[station] - network.miles(arc) && usable.test(arc)) {
                return arc;
            }
        }
        return -1;
    }

    private int[] detour(LiveBlock block, IntPredicate usable) {
        paths.search(block.origin, block.destination, usable);
        return paths.milesTo(block.destination) == ShortestPaths.UNREACHABLE
                ? new int[0]
                : paths.pathTo(block.destination);
    }
}
