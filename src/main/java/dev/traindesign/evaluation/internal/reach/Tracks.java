package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.limits.Consist;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.LoadLimit.Hop;
import dev.traindesign.evaluation.internal.limits.SizeLimit;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The links as a numbered graph, and the ones among them that each crew segment's shortest paths use. */
final class Tracks {
    private static final long UNREACHED = Long.MAX_VALUE;

    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Track> tracks = new ArrayList<>();
    private final List<List<Track>> tracksAt = new ArrayList<>();
    private long stepsLeft;

    /** A link between numbered stations, with its length in millionths of a mile. It is open if a train may pass. */
    record Track(int number, int from, int to, long length, Link link, boolean open) {
        int otherEnd(int station) {
            return station == from ? to : from;
        }
    }

    /**
     * The tracks on a crew segment's shortest paths.
     *
     * @param open those on a path of which no link is closed to trains. A leg runs the whole of its path
     */
    record CrewTracks(int from, int to, long length, List<Track> all, List<Track> open) {}

    Tracks(Instance instance, Predicate<Link> open) {
        for (Station station : instance.stations()) {
            numbers.put(station.id(), tracksAt.size());
            tracksAt.add(new ArrayList<>());
        }
        for (Link link : instance.links()) {
            long length = link.miles().movePointRight(Decimals.MAX_PLACES).longValueExact();
            Track track =
                    new Track(tracks.size(), number(link.from()), number(link.to()), length, link, open.test(link));
            tracks.add(track);
            tracksAt.get(track.from()).add(track);
            tracksAt.get(track.to()).add(track);
        }
    }

    int stationCount() {
        return tracksAt.size();
    }

    int number(String station) {
        return Objects.requireNonNull(numbers.get(station), station);
    }

    List<Track> all() {
        return tracks;
    }

    /** Visits each segment in turn, with one search for all that start at the same station, while steps are left. */
    void forEachSegment(List<CrewSegment> segments, long mostSteps, Consumer<CrewTracks> visitor) {
        stepsLeft = mostSteps;
        Map<Integer, BitSet> endsByStart = new TreeMap<>();
        for (CrewSegment segment : segments) {
            endsByStart
                    .computeIfAbsent(number(segment.from()), start -> new BitSet())
                    .set(number(segment.to()));
        }
        long[] distance = new long[stationCount()];
        endsByStart.forEach((start, ends) -> {
            if (ranOutOfSteps()) {
                return;
            }
            BitSet openlyReached = search(start, ends, distance);
            ends.stream()
                    .filter(end -> distance[end] != UNREACHED && !ranOutOfSteps())
                    .forEach(end -> visitor.accept(new CrewTracks(
                            start,
                            end,
                            distance[end],
                            walkBack(end, distance, track -> true),
                            walkBack(
                                    end,
                                    distance,
                                    track -> track.open()
                                            && openlyReached.get(track.from())
                                            && openlyReached.get(track.to())))));
        });
    }

    /** Whether the block fits some route over the usable tracks, each with the limits of the way it is run. */
    boolean fitsByDirection(Block block, BitSet usable, List<SizeLimit> limits) {
        Consist alone = Consist.of(block);
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(number(block.origin())));
        int destination = number(block.destination());
        while (!waiting.isEmpty() && !reached.get(destination) && !ranOutOfSteps()) {
            int station = waiting.remove();
            stepsLeft -= tracksAt.get(station).size();
            for (Track track : tracksAt.get(station)) {
                Link link = track.link();
                int next = track.otherEnd(station);
                if (usable.get(track.number())
                        && !reached.get(next)
                        && Limit.allow(
                                limits, new Hop(link, station == track.from() ? link.from() : link.to(), alone))) {
                    reached.set(next);
                    waiting.add(next);
                }
            }
        }
        return reached.get(destination);
    }

    /** A step is one look at one track. */
    boolean ranOutOfSteps() {
        return stepsLeft < 0;
    }

    /** Dijkstra's search, as far as the last of the ends. Returns the stations that an open shortest path reaches. */
    private BitSet search(int start, BitSet ends, long[] distance) {
        record Reached(int station, long distance) {}
        Arrays.fill(distance, UNREACHED);
        distance[start] = 0;
        BitSet open = new BitSet();
        open.set(start);
        PriorityQueue<Reached> queue =
                new PriorityQueue<>((one, other) -> Long.compare(one.distance(), other.distance()));
        queue.add(new Reached(start, 0));
        int endsLeft = ends.cardinality();
        while (endsLeft > 0 && !queue.isEmpty()) {
            Reached here = queue.remove();
            if (here.distance() > distance[here.station()]) {
                continue;
            }
            if (ends.get(here.station())) {
                endsLeft--;
            }
            stepsLeft -= tracksAt.get(here.station()).size();
            for (Track track : tracksAt.get(here.station())) {
                int next = track.otherEnd(here.station());
                long through = here.distance() + track.length();
                if (through < distance[next]) {
                    distance[next] = through;
                    open.clear(next);
                    queue.add(new Reached(next, through));
                }
                if (through == distance[next] && open.get(here.station()) && track.open()) {
                    open.set(next);
                }
            }
        }
        return open;
    }

    private List<Track> walkBack(int end, long[] distance, Predicate<Track> allowed) {
        List<Track> found = new ArrayList<>();
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(List.of(end));
        while (!waiting.isEmpty()) {
            int station = waiting.remove();
            stepsLeft -= tracksAt.get(station).size();
            for (Track track : tracksAt.get(station)) {
                int before = track.otherEnd(station);
                if (distance[before] == distance[station] - track.length() && allowed.test(track)) {
                    found.add(track);
                    if (!seen.get(before)) {
                        seen.set(before);
                        waiting.add(before);
                    }
                }
            }
        }
        return found;
    }
}
