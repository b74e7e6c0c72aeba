package dev.traindesign.bound.internal.relaxation;

import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The arcs as trains run them, and which may follow which. A hop is an arc or, where legs are told apart, an arc of one
 * crew direction.
 */
final class Hops {
    private final boolean byLeg;
    private final int arcs;
    private final Map<Long, Integer> numbers = new HashMap<>();
    private final IntList arcOf = new IntList();
    private final IntLists hopsOn;
    private final BitSet startsLeg = new BitSet();
    private final BitSet endsLeg = new BitSet();
    private final Set<Long> withinLegs = new HashSet<>();
    private final Network network;

    Hops(Network network, CrewPaths crews, boolean byLeg, WorkMeter work) {
        this.network = network;
        this.byLeg = byLeg;
        arcs = network.arcCount();
        hopsOn = new IntLists(arcs);
        for (int arc = 0; arc < arcs && !byLeg; arc++) {
            add(arc);
        }
        int[] lastUsedBy = new int[arcs];
        Arrays.fill(lastUsedBy, -1);
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            for (int arc : crews.arcs(direction)) {
                lastUsedBy[arc] = direction;
                if (byLeg) {
                    numbers.put((long) direction * arcs + arc, add(arc));
                }
                if (network.tail(arc) == crews.start(direction)) {
                    startsLeg.set(of(direction, arc));
                }
                if (network.head(arc) == crews.end(direction)) {
                    endsLeg.set(of(direction, arc));
                }
            }
            for (int arc : crews.arcs(direction)) {
                for (int next : network.arcsFrom(network.head(arc))) {
                    if (lastUsedBy[next] == direction) {
                        withinLegs.add(pair(of(direction, arc), of(direction, next)));
                    }
                }
                work.spend(20L * network.arcsFrom(network.head(arc)).length);
            }
        }
    }

    private int add(int arc) {
        hopsOn.add(arc, arcOf.size());
        arcOf.add(arc);
        return arcOf.size() - 1;
    }

    private static long pair(int from, int to) {
        return (long) from * Integer.MAX_VALUE + to;
    }

    int count() {
        return arcOf.size();
    }

    int of(int direction, int arc) {
        return byLeg ? Objects.requireNonNull(numbers.get((long) direction * arcs + arc)) : arc;
    }

    int arc(int hop) {
        return arcOf.get(hop);
    }

    boolean startsLeg(int hop) {
        return startsLeg.get(hop);
    }

    boolean endsLeg(int hop) {
        return endsLeg.get(hop);
    }

    /** The hops that a train can run next, within its leg or on another. */
    int[] after(int hop) {
        return Arrays.stream(network.arcsFrom(network.head(arc(hop))))
                .flatMap(arc -> IntStream.range(0, hopsOn.size(arc)).map(i -> hopsOn.get(arc, i)))
                .filter(next -> (endsLeg(hop) && startsLeg(next)) || withinLegs.contains(pair(hop, next)))
                .toArray();
    }
}
