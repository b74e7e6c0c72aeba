package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.limits.Limit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Link;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Saves what it can of a train whose route breaks a rule: finds its legs anew, moves them, or cuts them out. */
public final class TrainMender {
    private final Railroad railroad;
    private final RouteRoom room;

    /** The best choice of legs up to a position: the last step to it, and how many hops of the route they save. */
    private record Step(int from, boolean leg, long score) {}

    public TrainMender(Railroad railroad, RouteRoom room) {
        this.railroad = railroad;
        this.room = room;
    }

    /** The feasible pieces, with their room booked. They all bear the train's id. */
    public List<Train> mend(Train train) {
        List<List<String>> booked = new ArrayList<>();
        for (List<String> leg : legs(train)) {
            List<String> path = book(leg);
            if (!path.isEmpty()) {
                booked.add(path);
            }
        }
        List<Train> pieces = new ArrayList<>();
        int first = 0;
        while (first < booked.size()) {
            int count = mostLegsOfOneTrain(booked.subList(first, booked.size()));
            if (count == 0) {
                room.release(booked.get(first++));
            } else {
                pieces.add(chain(train, booked.subList(first, first + count)));
                first += count;
            }
        }
        return pieces;
    }

    /** How many of the legs, from the first, join up to a train that keeps the railroad's own rules. */
    private int mostLegsOfOneTrain(List<List<String>> legs) {
        String start = legs.get(0).get(0);
        if (!room.mayStart(start)) {
            return 0;
        }
        Route route = Route.NONE;
        String at = start;
        String before = null;
        int most = 0;
        for (int i = 0; i < legs.size() && legs.get(i).get(0).equals(at); i++) {
            List<String> leg = legs.get(i);
            route = route.plus(Route.ofLeg(railroad.miles(leg).orElseThrow()))
                    .plus(leg.get(1).equals(before) ? Route.REVERSAL : Route.NONE);
            if (!Limit.allow(railroad.rulebook().onRoutes(), route)) {
                break;
            }
            before = leg.get(leg.size() - 2);
            at = leg.get(leg.size() - 1);
            if (room.mayEnd(start, at)) {
                most = i + 1;
            }
        }
        return most;
    }

    private Train chain(Train train, List<List<String>> legs) {
        List<String> route = new ArrayList<>(legs.get(0));
        List<Integer> crewChanges = new ArrayList<>();
        for (List<String> leg : legs.subList(1, legs.size())) {
            crewChanges.add(route.size() - 1);
            route.addAll(leg.subList(1, leg.size()));
        }
        room.bookEnds(route.get(0), route.get(route.size() - 1));
        return train.withRoute(route, crewChanges);
    }

    /** The leg as it is, or else another shortest path between its ends; empty if none has room. */
    private List<String> book(List<String> leg) {
        String from = leg.get(0);
        String to = leg.get(leg.size() - 1);
        if (isShortest(leg) && room.book(leg).isEmpty()) {
            return leg;
        }
        List<String> other = railroad.shortestPath(from, to, room::hasRoom);
        return !other.isEmpty() && isShortest(other) && room.book(other).isEmpty() ? other : List.of();
    }

    private boolean isShortest(List<String> path) {
        return railroad.miles(path)
                .filter(miles -> isShortest(path.get(0), path.get(path.size() - 1), miles))
                .isPresent();
    }

    private boolean isShortest(String from, String to, BigDecimal miles) {
        CrewSegment segment = railroad.segment(from, to);
        return segment != null
                && railroad.shortestMiles(segment)
                        .filter(shortest -> shortest.compareTo(miles) == 0)
                        .isPresent();
    }

    /** The stretches of the route to run as legs. A hop that stays where it is counts twice one that must move. */
    private List<List<String>> legs(Train train) {
        List<String> route = train.route();
        TreeSet<Integer> boundaries = new TreeSet<>(train.legBoundaries());
        Step[] best = new Step[route.size()];
        Arrays.setAll(best, position -> new Step(position - 1, false, 0));
        long perHop = route.size();
        for (int i = 0; i + 1 < route.size(); i++) {
            offer(best, i, i + 1, false, 0);
            Integer next = boundaries.contains(i) ? boundaries.higher(i) : null;
            int oldEnd = next == null || next >= route.size() ? -1 : next;
            if (oldEnd > 0 && railroad.segment(route.get(i), route.get(oldEnd)) != null) {
                offer(best, i, oldEnd, true, perHop * (oldEnd - i));
            }
            for (int end : legEnds(route, i)) {
                offer(best, i, end, true, 2 * perHop * (end - i) + (end == oldEnd ? 1 : 0));
            }
        }
        Deque<List<String>> legs = new ArrayDeque<>();
        for (int end = route.size() - 1; end > 0; end = best[end].from()) {
            if (best[end].leg()) {
                legs.addFirst(route.subList(best[end].from(), end + 1));
            }
        }
        return List.copyOf(legs);
    }

    private static void offer(Step[] best, int from, int to, boolean leg, long gain) {
        long score = best[from].score() + gain;
        if (score > best[to].score()) {
            best[to] = new Step(from, leg, score);
        }
    }

    /** The positions at which a valid leg from the start can end. */
    private List<Integer> legEnds(List<String> route, int start) {
        List<Integer> ends = new ArrayList<>();
        BigDecimal longest = railroad.longestLegFrom(route.get(start));
        BigDecimal miles = BigDecimal.ZERO;
        Set<String> passed = new HashSet<>();
        for (int end = start + 1; end < route.size() && miles.compareTo(longest) < 0; end++) {
            Link link = railroad.link(route.get(end - 1), route.get(end));
            if (link == null || !passed.add(route.get(end - 1))) {
                break;
            }
            railroad.steps().take(4); // Four look-ups by name.
            miles = miles.add(link.miles());
            if (isShortest(route.get(start), route.get(end), miles)) {
                ends.add(end);
            }
        }
        return ends;
    }
}
