package dev.traindesign.format.internal.completion;

import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Joins each crew-change station to the next in every direction. A station with traffic that no such segment passes
 * becomes one more, so that a single train can reach it.
 */
final class CrewSegmentBuilder {
    static final String GAP = "The files give no crew segments.";
    static final String REMEDY = "Add a table of them";

    private final Network network;
    private final PathSearch paths;
    private final BitSet changes = new BitSet();
    private final BitSet passed = new BitSet();
    private final Set<List<Integer>> segments = new LinkedHashSet<>();
    private final List<String> added = new ArrayList<>();
    private final long[] cars;

    CrewSegmentBuilder(Network network, PathSearch paths) {
        this.network = network;
        this.paths = paths;
        cars = new long[network.stationCount()];
        for (int block = 0; block < network.blockCount(); block++) {
            if (network.origin(block) != network.destination(block)) {
                cars[network.origin(block)] += network.cars(block);
                cars[network.destination(block)] += network.cars(block);
            }
        }
    }

    void changeAt(int station) {
        changes.set(station);
    }

    /** Where none is known: the busiest stations, each more than half a crew's run from those before it. */
    void spreadChanges(BigDecimal crewMiles) {
        double apart = crewMiles.movePointRight(Decimals.MAX_PLACES).doubleValue() / 2;
        BitSet near = new BitSet();
        Comparator<Integer> busiest = Comparator.<Integer>comparingLong(station -> -cars[station])
                .thenComparing(station -> -network.arcsFrom(station).length);
        for (int station :
                IntStream.range(0, cars.length).boxed().sorted(busiest).toList()) {
            if (!near.get(station) && network.arcsFrom(station).length > 0) {
                addChange(station);
                Arrays.stream(paths.search(
                                station, -1, arc -> paths.milesTo(network.tail(arc)) + network.miles(arc) <= apart))
                        .forEach(near::set);
            }
        }
    }

    void build() {
        changes.stream().forEach(this::joinToNeighbours);
        // The farthest first: a run to the end of a branch passes the stations on the way.
        Map<Integer, Long> remoteness = new HashMap<>();
        IntStream.range(0, cars.length).filter(this::isUnserved).forEach(station -> {
            int[] neighbours = neighbours(station);
            remoteness.put(station, neighbours.length == 0 ? Long.MAX_VALUE : paths.milesTo(neighbours[0]));
        });
        for (int station : remoteness.keySet().stream()
                .sorted(Comparator.<Integer>comparingLong(key -> -remoteness.getOrDefault(key, 0L))
                        .thenComparing(key -> key))
                .toList()) {
            if (isUnserved(station)) {
                addChange(station);
                joinToNeighbours(station);
            }
        }
    }

    private boolean isUnserved(int station) {
        return cars[station] > 0
                && !changes.get(station)
                && !passed.get(station)
                && network.arcsFrom(station).length > 0;
    }

    /** The crew-change stations that can be reached without passing another, nearest first. */
    private int[] neighbours(int source) {
        return Arrays.stream(
                        paths.search(source, -1, arc -> network.tail(arc) == source || !changes.get(network.tail(arc))))
                .filter(station -> station != source && changes.get(station))
                .toArray();
    }

    /** Crews keep to shortest paths, so a neighbour counts only if no way through another is shorter. */
    private void joinToNeighbours(int source) {
        int[] neighbours = neighbours(source);
        long[] direct = Arrays.stream(neighbours).mapToLong(paths::milesTo).toArray();
        long farthest = Arrays.stream(direct).max().orElse(0);
        paths.search(source, -1, arc -> paths.milesTo(network.tail(arc)) < farthest);
        for (int i = 0; i < neighbours.length; i++) {
            if (paths.milesTo(neighbours[i]) == direct[i]) {
                join(source, neighbours[i]);
                Arrays.stream(paths.pathTo(neighbours[i])).map(network::head).forEach(passed::set);
            }
        }
    }

    /** Makes each link of a path a segment, as a way round a link that is closed or too weak. */
    void crewEachLink(int[] path) {
        for (int arc : path) {
            IntStream.of(network.tail(arc), network.head(arc))
                    .filter(station -> !changes.get(station))
                    .forEach(this::addChange);
            join(network.tail(arc), network.head(arc));
        }
    }

    private void addChange(int station) {
        changes.set(station);
        added.add(network.stationId(station));
    }

    private void join(int one, int other) {
        segments.add(List.of(Math.min(one, other), Math.max(one, other)));
    }

    List<CrewSegment> segments() {
        return segments.stream()
                .map(ends -> new CrewSegment(network.stationId(ends.get(0)), network.stationId(ends.get(1))))
                .toList();
    }

    /** The crew-change stations that were not given. */
    List<String> added() {
        return added;
    }
}
