package dev.traindesign.generator;

import dev.traindesign.model.CrewSegment;
import dev.traindesign.network.Network;
import dev.traindesign.network.ShortestPaths;
import dev.traindesign.solver.Rng;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Cuts a network at random into shortest paths, so that every link belongs to a crew segment. */
final class CrewSegments {
    /** This gives about 0.4 segments for each link, as in the paper's Table 8. */
    private static final int MOST_LINKS = 6;

    private final Network network;
    private final Rng rng;
    private final ShortestPaths paths;
    private final BitSet covered = new BitSet();

    private CrewSegments(Network network, Rng rng) {
        this.network = network;
        this.rng = rng;
        paths = new ShortestPaths(network);
    }

    static List<CrewSegment> cover(Network network, Rng rng) {
        return new CrewSegments(network, rng).cover();
    }

    private List<CrewSegment> cover() {
        int[] links = IntStream.range(0, network.arcCount() / 2).toArray();
        // Tied paths between the same end points are one segment.
        Set<CrewSegment> segments = new LinkedHashSet<>();
        for (int left = links.length; left > 0; left--) {
            int drawn = rng.below(left);
            int link = links[drawn];
            links[drawn] = links[left - 1];
            if (!covered.get(link)) {
                segments.add(growFrom(link));
            }
        }
        return List.copyOf(segments);
    }

    private CrewSegment growFrom(int link) {
        covered.set(link);
        int[] ends = {network.tail(2 * link), network.head(2 * link)};
        long miles = network.miles(2 * link);
        for (int more = rng.below(MOST_LINKS); more > 0; more--) {
            int side = rng.below(2);
            int arc = extension(ends[1 - side], ends[side], miles);
            if (arc < 0) {
                side = 1 - side;
                arc = extension(ends[1 - side], ends[side], miles);
            }
            if (arc < 0) {
                break;
            }
            covered.set(Network.link(arc));
            ends[side] = network.head(arc);
            miles += network.miles(arc);
        }
        return new CrewSegment(
                network.stationId(Math.min(ends[0], ends[1])), network.stationId(Math.max(ends[0], ends[1])));
    }

    /** A free arc from the end that keeps the path a shortest one, or -1. */
    private int extension(int start, int end, long miles) {
        int[] arcs = Arrays.stream(network.arcsFrom(end))
                .filter(arc -> !covered.get(Network.link(arc)))
                .filter(arc -> shortestMiles(start, network.head(arc)) == miles + network.miles(arc))
                .toArray();
        return arcs.length == 0 ? -1 : arcs[rng.below(arcs.length)];
    }

    private long shortestMiles(int from, int to) {
        paths.search(from, to, arc -> true);
        return paths.milesTo(to);
    }
}
