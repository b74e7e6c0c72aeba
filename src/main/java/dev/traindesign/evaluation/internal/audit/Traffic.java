package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.evaluation.internal.limits.LinkLimit;
import dev.traindesign.evaluation.internal.limits.RouteLimit.Route;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where a plan's trains run: checks their routes and the links' limits, and counts miles and imbalances. */
public final class Traffic {
    private final Railroad railroad;
    private final Violations violations;
    private final Passages passages = new Passages();
    private final Map<StationPair, Integer> legs = new HashMap<>();
    private final Map<String, Integer> starts = new HashMap<>();
    private final Map<String, Integer> ends = new HashMap<>();
    private BigDecimal trainMiles = BigDecimal.ZERO;

    public Traffic(Railroad railroad, Violations violations) {
        this.railroad = railroad;
        this.violations = violations;
    }

    /** The links are those of {@link Railroad#links}. */
    public void add(Train train, List<@Nullable Link> links, String pointer) {
        List<String> route = train.route();
        if (route.size() < 2) {
            violations.add(
                    Code.ROUTE_TOO_SHORT,
                    pointer + "/route",
                    "Train " + train.id() + " needs at least two stations in its route.");
            return;
        }
        starts.merge(route.get(0), 1, Integer::sum);
        ends.merge(route.get(route.size() - 1), 1, Integer::sum);
        addPassages(train, links, pointer);
        // A route that leaves the links has no miles to check.
        checkRouteLimits(train, Railroad.milesOf(links).orElse(BigDecimal.ZERO), pointer);
        List<Integer> boundaries = train.legBoundaries();
        if (IntStream.range(1, boundaries.size()).anyMatch(i -> boundaries.get(i - 1) >= boundaries.get(i))) {
            violations.add(
                    Code.CREW_CHANGES_OUT_OF_ORDER,
                    pointer + "/crewChanges",
                    "Train " + train.id()
                            + "'s crew changes must rise, and lie between the first and last positions of its route (0 and "
                            + (route.size() - 1) + ").");
            return;
        }
        for (int i = 1; i < boundaries.size(); i++) {
            addLeg(
                    train,
                    route.subList(boundaries.get(i - 1), boundaries.get(i) + 1),
                    links.subList(boundaries.get(i - 1), boundaries.get(i)),
                    pointer + "/route/" + boundaries.get(i - 1));
        }
    }

    private void addPassages(Train train, List<@Nullable Link> links, String pointer) {
        List<String> route = train.route();
        for (int i = 0; i < route.size(); i++) {
            String station = route.get(i);
            Link link = i == 0 ? null : links.get(i - 1);
            if (link != null) {
                passages.add(link, route.get(i - 1), 1);
                trainMiles = trainMiles.add(link.miles());
            } else if (railroad.station(station) == null) {
                violations.add(
                        Code.UNKNOWN_STATION,
                        pointer + "/route/" + i,
                        "Train " + train.id() + " passes " + station + ", which is no station of the instance.");
            } else if (i > 0 && railroad.station(route.get(i - 1)) != null) {
                violations.add(
                        Code.NO_SUCH_LINK,
                        pointer + "/route/" + i,
                        "Train " + train.id() + " runs from " + route.get(i - 1) + " to " + station
                                + ", where there is no link.");
            }
        }
    }

    private void checkRouteLimits(Train train, BigDecimal miles, String pointer) {
        List<String> route = train.route();
        String name = "Train " + train.id();
        for (int end : List.of(0, route.size() - 1)) {
            Station station = railroad.station(route.get(end));
            if (station != null) {
                violations.check(
                        railroad.rulebook().onEnds(),
                        name + (end == 0 ? " starts" : " ends"),
                        station,
                        () -> pointer + "/route/" + end);
            }
        }
        violations.check(railroad.rulebook().onRoutes(), name, Route.of(train, miles), () -> pointer + "/route");
    }

    private void addLeg(Train train, List<String> path, List<@Nullable Link> links, String pointer) {
        String from = path.get(0);
        String to = path.get(path.size() - 1);
        Supplier<String> leg = () -> "Train " + train.id() + "'s leg from " + from + " to " + to;
        CrewSegment segment = railroad.segment(from, to);
        if (segment == null) {
            violations.add(Code.NO_SUCH_CREW_SEGMENT, pointer, leg.get() + " is on no crew segment.");
            return;
        }
        legs.merge(new StationPair(from, to), 1, Integer::sum);
        BigDecimal miles = Railroad.milesOf(links).orElse(null);
        if (miles == null) {
            return;
        }
        BigDecimal shortest = railroad.shortestMiles(segment).orElseThrow();
        if (miles.compareTo(shortest) != 0) {
            violations.add(
                    Code.NOT_A_SHORTEST_PATH,
                    pointer,
                    leg.get() + " runs " + miles.toPlainString() + " miles; the shortest path has "
                            + shortest.toPlainString() + ".");
        }
    }

    void checkLinkLimits(Instance instance) {
        for (Link link : instance.links()) {
            for (LinkLimit limit : railroad.rulebook().onLinks()) {
                if (limit.perDirection()) {
                    checkLimit(limit, link, link.from(), "from " + link.from() + " to " + link.to());
                    checkLimit(limit, link, link.to(), "from " + link.to() + " to " + link.from());
                } else {
                    checkLimit(limit, link, link.from(), "between " + link.from() + " and " + link.to());
                }
            }
        }
    }

    private void checkLimit(LinkLimit limit, Link link, String from, String where) {
        violations.check(limit, where, passages.way(link, from), () -> "/trains");
    }

    BigDecimal trainMiles() {
        return trainMiles;
    }

    public Passages passages() {
        return passages;
    }

    public int legs(String from, String to) {
        return legs.getOrDefault(new StationPair(from, to), 0);
    }

    public int trainsStarting(String station) {
        return starts.getOrDefault(station, 0);
    }

    public int trainsEnding(String station) {
        return ends.getOrDefault(station, 0);
    }

    int crewImbalance(CrewSegment segment) {
        return Math.abs(legs(segment.from(), segment.to()) - legs(segment.to(), segment.from()));
    }

    int trainImbalance(Station station) {
        return Math.abs(trainsStarting(station.id()) - trainsEnding(station.id()));
    }
}
