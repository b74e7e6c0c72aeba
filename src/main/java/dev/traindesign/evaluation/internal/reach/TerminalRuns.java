package dev.traindesign.evaluation.internal.reach;

import dev.traindesign.evaluation.internal.limits.RouteLimit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.evaluation.internal.reach.Tracks.CrewTracks;
import dev.traindesign.evaluation.internal.reach.Tracks.Track;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the crew segments that some train from a terminal to a terminal can run, within a limit on its route. */
final class TerminalRuns {
    private static final int SEVERAL = -1;

    private final BitSet terminals;
    /** Each segment's two directions lie side by side. */
    private final List<Leg> legs = new ArrayList<>();

    private final Map<Integer, List<Leg>> legsFrom = new HashMap<>();

    /** The first and last tracks are {@link #SEVERAL} where tied paths leave a choice. */
    private record Leg(int number, int from, int to, long length, int firstTrack, int lastTrack) {}

    private record Arrival(Leg leg, long spent) {}

    TerminalRuns(BitSet terminals) {
        this.terminals = terminals;
    }

    void add(CrewTracks segment) {
        if (!segment.open().isEmpty()) {
            int first = onlyTrackAt(segment.from(), segment.open());
            int last = onlyTrackAt(segment.to(), segment.open());
            add(new Leg(legs.size(), segment.from(), segment.to(), segment.length(), first, last));
            add(new Leg(legs.size(), segment.to(), segment.from(), segment.length(), last, first));
        }
    }

    private void add(Leg leg) {
        legs.add(leg);
        legsFrom.computeIfAbsent(leg.from(), station -> new ArrayList<>()).add(leg);
    }

    private static int onlyTrackAt(int station, List<Track> tracks) {
        List<Track> touching = tracks.stream()
                .filter(track -> track.from() == station || track.to() == station)
                .toList();
        return touching.size() == 1 ? touching.get(0).number() : SEVERAL;
    }

    /** The crew segments that a train can run from a terminal to a terminal, if that rules any out. */
    Optional<List<CrewSegment>> betweenTerminals(List<Station> stations) {
        return within(0, new long[legs.size()], 0, stations);
    }

    /** The same for a train that keeps within the limit, which allows so much. */
    Optional<List<CrewSegment>> within(RouteLimit limit, BigDecimal most, List<Station> stations) {
        long[] perLeg = legs.stream()
                .map(leg -> Route.ofLeg(BigDecimal.valueOf(leg.length(), Decimals.MAX_PLACES)))
                .mapToLong(leg -> millionths(limit.used(leg)))
                .toArray();
        return within(millionths(most), perLeg, millionths(limit.used(Route.REVERSAL)), stations);
    }

    private static long millionths(BigDecimal amount) {
        return amount.movePointRight(Decimals.MAX_PLACES).longValueExact();
    }

    private Optional<List<CrewSegment>> within(long limit, long[] perLeg, long perReversal, List<Station> stations) {
        long[] spent = leastFromATerminal(limit, perLeg, perReversal);
        // A route run backwards is a route, so the way on to a terminal mirrors the way from one.
        List<CrewSegment> runnable = IntStream.range(0, legs.size() / 2)
                .mapToObj(segment -> legs.get(2 * segment))
                .filter(leg -> spent[leg.number()] >= 0
                        && spent[leg.number() + 1] >= 0
                        && spent[leg.number()] + spent[leg.number() + 1] - perLeg[leg.number()] <= limit)
                .map(leg -> new CrewSegment(
                        stations.get(leg.from()).id(), stations.get(leg.to()).id()))
                .toList();
        return runnable.size() < legs.size() / 2 ? Optional.of(runnable) : Optional.empty();
    }

    /** For each leg, the least that a train has spent at its end; negative if none gets there within the limit. */
    private long[] leastFromATerminal(long limit, long[] perLeg, long perReversal) {
        long[] spent = new long[legs.size()];
        Arrays.fill(spent, -1);
        PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingLong(Arrival::spent));
        legs.stream()
                .filter(leg -> terminals.get(leg.from()))
                .forEach(leg -> queue.add(new Arrival(leg, perLeg[leg.number()])));
        Map<Integer, Set<Integer>> enteredBy = new HashMap<>();
        while (!queue.isEmpty() && queue.element().spent() <= limit) {
            Arrival arrival = queue.remove();
            Leg leg = arrival.leg();
            if (spent[leg.number()] >= 0) {
                continue;
            }
            spent[leg.number()] = arrival.spent();
            // Of the first two arrivals by different tracks, one can leave by any track without reversing.
            Set<Integer> tracks = enteredBy.computeIfAbsent(leg.to(), station -> new HashSet<>());
            if (tracks.size() < 2 && tracks.add(leg.lastTrack())) {
                for (Leg next : legsFrom.getOrDefault(leg.to(), List.of())) {
                    boolean reverses = leg.lastTrack() != SEVERAL && leg.lastTrack() == next.firstTrack();
                    queue.add(
                            new Arrival(next, arrival.spent() + perLeg[next.number()] + (reverses ? perReversal : 0)));
                }
            }
        }
        return spent;
    }
}
