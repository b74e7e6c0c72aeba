package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where a plan's trains run: checks their routes and the links' limits, and counts miles and imbalances. */
public final class Traffic {
    private final Railroad railroad;
    private final Violations violations;
    private final Map<StationPair, Integer> passages = new HashMap<>();
    private final Map<StationPair, Integer> legs = new HashMap<>();
    private final Map<String, Integer> starts = new HashMap<>();
    private final Map<String, Integer> ends = new HashMap<>();
    private BigDecimal trainMiles = BigDecimal.ZERO;

    public Traffic(Railroad railroad, Violations violations) {
        this.railroad = railroad;
        this.violations = violations;
    }

    public void add(Train train, String pointer) {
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
        addPassages(train, pointer);
        checkOwnRules(train, pointer);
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
                    pointer + "/route/" + boundaries.get(i - 1));
        }
    }

    private void addPassages(Train train, String pointer) {
        List<String> route = train.route();
        for (int i = 0; i < route.size(); i++) {
            String station = route.get(i);
            if (railroad.station(station) == null) {
                violations.add(
                        Code.UNKNOWN_STATION,
                        pointer + "/route/" + i,
                        "Train " + train.id() + " passes " + station + ", which is no station of the instance.");
            } else if (i > 0 && railroad.station(route.get(i - 1)) != null) {
                Link link = railroad.link(route.get(i - 1), station);
                if (link == null) {
                    violations.add(
                            Code.NO_SUCH_LINK,
                            pointer + "/route/" + i,
                            "Train " + train.id() + " runs from " + route.get(i - 1) + " to " + station
                                    + ", where there is no link.");
                } else {
                    passages.merge(new StationPair(route.get(i - 1), station), 1, Integer::sum);
                    trainMiles = trainMiles.add(link.miles());
                }
            }
        }
    }

    private void checkOwnRules(Train train, String pointer) {
        List<String> route = train.route();
        for (int end : List.of(0, route.size() - 1)) {
            Station station = railroad.station(route.get(end));
            if (station != null && !station.terminal()) {
                violations.add(
                        Code.NOT_A_TERMINAL,
                        pointer + "/route/" + end,
                        "Train " + train.id() + (end == 0 ? " starts" : " ends") + " at " + station.id()
                                + ", which is no terminal.");
            }
        }
        BigDecimal mostMiles = railroad.limits().milesPerTrain();
        if (mostMiles != null) {
            railroad.miles(route)
                    .filter(miles -> miles.compareTo(mostMiles) > 0)
                    .ifPresent(miles -> violations.add(
                            Code.TOO_MANY_MILES,
                            pointer + "/route",
                            "Train " + train.id() + " runs " + miles.toPlainString() + " miles; milesPerTrain is "
                                    + mostMiles.toPlainString() + "."));
        }
        Integer mostReversals = railroad.limits().reversalsPerTrain();
        if (mostReversals != null && train.reversals() > mostReversals) {
            violations.add(
                    Code.TOO_MANY_REVERSALS,
                    pointer + "/route",
                    "Train " + train.id() + " has " + Counts.of(train.reversals(), "reversal")
                            + "; reversalsPerTrain is " + mostReversals + ".");
        }
    }

    private void addLeg(Train train, List<String> path, String pointer) {
        String from = path.get(0);
        String to = path.get(path.size() - 1);
        String leg = "Train " + train.id() + "'s leg from " + from + " to " + to;
        CrewSegment segment = railroad.segment(from, to);
        if (segment == null) {
            violations.add(Code.NO_SUCH_CREW_SEGMENT, pointer, leg + " is on no crew segment.");
            return;
        }
        legs.merge(new StationPair(from, to), 1, Integer::sum);
        BigDecimal miles = railroad.miles(path).orElse(null);
        if (miles == null) {
            return;
        }
        BigDecimal shortest = railroad.shortestMiles(segment).orElseThrow();
        if (miles.compareTo(shortest) != 0) {
            violations.add(
                    Code.NOT_A_SHORTEST_PATH,
                    pointer,
                    leg + " runs " + miles.toPlainString() + " miles; the shortest path has " + shortest.toPlainString()
                            + ".");
        }
    }

    void checkLinkLimits(Instance instance) {
        for (Link link : instance.links()) {
            int forward = passages(link.from(), link.to());
            int backward = passages(link.to(), link.from());
            if (instance.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.PER_DIRECTION) {
                checkLimit(link, forward, "from " + link.from() + " to " + link.to());
                checkLimit(link, backward, "from " + link.to() + " to " + link.from());
            } else {
                checkLimit(link, forward + backward, "between " + link.from() + " and " + link.to());
            }
        }
    }

    private void checkLimit(Link link, int trains, String where) {
        if (trains > link.maxTrains()) {
            violations.add(
                    Code.TOO_MANY_TRAINS_ON_LINK,
                    "/trains",
                    "Trains pass " + Counts.of(trains, "time") + " " + where + "; the link's limit is "
                            + link.maxTrains() + ".");
        }
    }

    BigDecimal trainMiles() {
        return trainMiles;
    }

    public int passages(String from, String to) {
        return passages.getOrDefault(new StationPair(from, to), 0);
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
