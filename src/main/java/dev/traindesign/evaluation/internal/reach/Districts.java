package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.reach.Tracks.CrewTracks;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * Crew segments that share end points form a district, which no train can leave. A block changes district only by a
 * swap, and boards or leaves only by a work event, except at an end point that is a terminal. Sizes and train counts are left out of account,
 * so a station that is out of reach here is out of every plan's reach.
 */
final class Districts {
    private final Groups groups;
    private final BitSet terminals;
    private final Map<Integer, BitSet> stationsByGroup = new HashMap<>();
    private final BitSet endPoints = new BitSet();
    private final Map<Integer, List<District>> districtsAt = new HashMap<>();
    private final Map<Journey, BitSet> reaches = new HashMap<>();

    private record District(int number, BitSet stations, BitSet terminals) {}

    private record Journey(int origin, int swaps, int workEvents, BitSet noSwaps) {}

    Districts(int stationCount, BitSet terminals) {
        this.terminals = terminals;
        groups = new Groups(stationCount);
    }

    void add(CrewTracks segment) {
        if (segment.open().isEmpty()) {
            return;
        }
        BitSet stations = takeStations(segment.from());
        stations.or(takeStations(segment.to()));
        groups.join(segment.from(), segment.to());
        stationsByGroup.put(groups.groupOf(segment.from()), stations);
        endPoints.set(segment.from());
        endPoints.set(segment.to());

        segment.open().forEach(track -> {
            stations.set(track.from());
            stations.set(track.to());
        });
    }

    private BitSet takeStations(int endPoint) {
        return Objects.requireNonNullElseGet(stationsByGroup.remove(groups.groupOf(endPoint)), BitSet::new);
    }

    /** Call once, after the last segment is added. */
    void form() {
        Map<Integer, District> districts = new TreeMap<>();
        endPoints.stream().forEach(station -> {
            District district = districts.computeIfAbsent(
                    groups.groupOf(station), number -> new District(number, takeStations(number), new BitSet()));
            district.terminals().set(station, terminals.get(station));
        });
        for (District district : districts.values()) {
            district.stations().stream()
                    .forEach(station -> districtsAt
                            .computeIfAbsent(station, at -> new ArrayList<>())
                            .add(district));
        }
    }

    /** Whether a block gets there within the limits, and without a swap at any station of the set. */
    boolean reaches(int origin, int destination, int swaps, int workEvents, BitSet noSwaps) {
        for (District district : districtsAt.getOrDefault(origin, List.of())) {
            if (oneRide(district, origin, workEvents).get(destination)) {
                return true;
            }
        }
        return reaches.computeIfAbsent(
                        new Journey(origin, swaps, workEvents, noSwaps),
                        key -> reach(origin, swaps, workEvents, noSwaps))
                .get(destination);
    }

    private BitSet reach(int origin, int swaps, int workEvents, BitSet noSwaps) {
        BitSet reached = new BitSet();
        reached.set(origin);
        BitSet latest = (BitSet) reached.clone();
        BitSet boardedAtTerminal = new BitSet();
        BitSet boardedMidway = new BitSet();
        for (int swap = 0; swap <= swaps && !latest.isEmpty(); swap++) {
            BitSet next = new BitSet();
            for (int station = latest.nextSetBit(0); station >= 0; station = latest.nextSetBit(station + 1)) {
                for (District district : districtsAt.getOrDefault(station, List.of())) {
                    BitSet boarded = district.terminals().get(station) ? boardedAtTerminal : boardedMidway;
                    if (!boarded.get(district.number())) {
                        boarded.set(district.number());
                        next.or(oneRide(district, station, workEvents));
                    }
                }
            }
            next.andNot(reached);
            reached.or(next);
            next.andNot(noSwaps);
            latest = next;
        }
        return reached;
    }

    private static BitSet oneRide(District district, int pickup, int workEvents) {
        int left = workEvents - (district.terminals().get(pickup) ? 0 : 1);
        if (left < 0) {
            return new BitSet();
        }
        return left == 0 ? district.terminals() : district.stations();
    }
}
