package dev.traindesign.network;

import dev.traindesign.model.CrewSegment;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Where legs may run. Crew segment {@code s} has two directions: {@code 2s} from its {@code from} to its {@code to},
 * and {@code 2s + 1} back. A grid has exponentially many tied shortest paths, so they are not listed: each direction
 * keeps the arcs that lie on one, and every path over those arcs from start to end is a legal leg. Paths over a link
 * that allows no train are left out. Immutable.
 */
public final class CrewPaths {
    private final int[] starts;
    private final int[] ends;
    private final long[] miles;
    private final int[][] arcs;
    private final boolean[] crewed;
    private final boolean complete;

    public CrewPaths(Network network) {
        this(network, () -> false);
    }

    /** Empty if told to stop first: thousands of long segments take seconds. */
    public static Optional<CrewPaths> unless(BooleanSupplier stop, Network network) {
        CrewPaths paths = new CrewPaths(network, stop);
        return paths.complete ? Optional.of(paths) : Optional.empty();
    }

    private CrewPaths(Network network, BooleanSupplier stop) {
        List<CrewSegment> segments = network.instance().crewSegments();
        starts = new int[2 * segments.size()];
        ends = new int[starts.length];
        for (int i = 0; i < segments.size(); i++) {
            starts[2 * i] = ends[2 * i + 1] = network.station(segments.get(i).from());
            ends[2 * i] = starts[2 * i + 1] = network.station(segments.get(i).to());
        }
        miles = new long[segments.size()];
        arcs = new int[starts.length][];
        crewed = new boolean[network.arcCount()];
        TiedPaths paths = new TiedPaths(network);
        int forward = 0;
        for (; forward < starts.length && (forward % 256 != 254 || !stop.getAsBoolean()); forward += 2) {
            int[] tied = paths.arcsBetween(start(forward), end(forward));
            miles[segment(forward)] = paths.milesTo(end(forward));
            arcs[forward] = tied;
            arcs[forward + 1] = new int[tied.length];
            for (int i = 0; i < tied.length; i++) {
                arcs[forward + 1][tied.length - 1 - i] = Network.opposite(tied[i]);
                crewed[tied[i]] = true;
                crewed[Network.opposite(tied[i])] = true;
            }
        }
        complete = forward == starts.length;
    }

    public static int segment(int direction) {
        return direction >> 1;
    }

    /** Twice the number of crew segments. */
    public int directionCount() {
        return starts.length;
    }

    public int start(int direction) {
        return starts[direction];
    }

    public int end(int direction) {
        return ends[direction];
    }

    /** A leg's length in millionths, or {@link ShortestPaths#UNREACHABLE} if no links join its end points. */
    public long miles(int direction) {
        return miles[segment(direction)];
    }

    /**
     * The arcs that a leg may use, none if no leg can run. Every arc into a station comes before every arc out of it.
     * The array is shared: do not change it.
     */
    public int[] arcs(int direction) {
        return arcs[direction];
    }

    /** Whether some leg may use the arc. */
    public boolean isCrewed(int arc) {
        return crewed[arc];
    }
}
