package dev.traindesign.bound;

import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The optimum of a tiny instance, from the rules alone: every set of trains within the links' limits, and every way to
 * load it. It shares no code with the bound or the engine, and skips only what already costs more than its best plan.
 */
public final class ExhaustiveSearch {
    /** Stations in order, and the positions at which a leg ends. */
    private record Route(List<Integer> stations, List<Integer> legEnds) {}

    private final Instance instance;
    private final List<String> ids;
    private final Link[][] links;
    private final List<List<Integer>> legs = new ArrayList<>();
    private final List<Route> routes = new ArrayList<>();
    private final int[][] passages;
    private final List<Route> trains = new ArrayList<>();
    private final Loadings loadings;
    private double bestCost = Double.POSITIVE_INFINITY;
    private Plan best;

    public static Plan optimum(Instance instance) {
        return new ExhaustiveSearch(instance).best;
    }

    private ExhaustiveSearch(Instance instance) {
        this.instance = instance;
        ids = instance.stations().stream().map(Station::id).toList();
        links = new Link[ids.size()][ids.size()];
        passages = new int[ids.size()][ids.size()];
        for (Link link : instance.links()) {
            links[ids.indexOf(link.from())][ids.indexOf(link.to())] = link;
            links[ids.indexOf(link.to())][ids.indexOf(link.from())] = link;
        }
        for (CrewSegment segment : instance.crewSegments()) {
            listLegs(ids.indexOf(segment.from()), ids.indexOf(segment.to()));
            listLegs(ids.indexOf(segment.to()), ids.indexOf(segment.from()));
        }
        for (int station = 0; station < ids.size(); station++) {
            listRoutes(new Route(List.of(station), List.of()));
        }
        loadings = new Loadings(instance, links);
        addTrains(0, 0);
    }

    private void listLegs(int from, int to) {
        List<List<Integer>> paths = new ArrayList<>();
        listPaths(List.of(from), to, paths);
        paths.stream()
                .filter(path -> paths.stream().allMatch(other -> miles(path).compareTo(miles(other)) <= 0))
                .forEach(legs::add);
    }

    private void listPaths(List<Integer> path, int to, List<List<Integer>> paths) {
        int at = path.get(path.size() - 1);
        if (at == to) {
            paths.add(path);
            return;
        }
        for (int next = 0; next < ids.size(); next++) {
            if (links[at][next] != null && !path.contains(next)) {
                listPaths(joined(path, List.of(next)), to, paths);
            }
        }
    }

    private void listRoutes(Route route) {
        for (List<Integer> leg : legs) {
            if (leg.get(0).equals(route.stations.get(route.stations.size() - 1))) {
                if (occupy(leg, 1)) {
                    List<Integer> stations = joined(route.stations, leg.subList(1, leg.size()));
                    Route longer = new Route(stations, joined(route.legEnds, List.of(stations.size() - 1)));
                    if (mayRun(stations)) {
                        if (isTerminal(stations.get(0)) && isTerminal(leg.get(leg.size() - 1))) {
                            routes.add(longer);
                        }
                        listRoutes(longer);
                    }
                }
                occupy(leg, -1);
            }
        }
    }

    private boolean mayRun(List<Integer> stations) {
        Limits limits = instance.limits();
        long reversals = IntStream.range(2, stations.size())
                .filter(i -> stations.get(i).equals(stations.get(i - 2)))
                .count();
        return (limits.milesPerTrain() == null || miles(stations).compareTo(limits.milesPerTrain()) <= 0)
                && (limits.reversalsPerTrain() == null || reversals <= limits.reversalsPerTrain());
    }

    private boolean isTerminal(int station) {
        return !Boolean.FALSE.equals(instance.stations().get(station).terminal());
    }

    /** Whether the links' limits still hold. */
    private boolean occupy(List<Integer> stations, int times) {
        boolean together = instance.limits().linkTrainsCounted() == Limits.LinkTrainsCounted.BOTH_DIRECTIONS;
        boolean within = true;
        for (int i = 1; i < stations.size(); i++) {
            int from = stations.get(i - 1);
            int to = stations.get(i);
            passages[from][to] += times;
            within &= passages[from][to] + (together ? passages[to][from] : 0) <= links[from][to].maxTrains();
        }
        return within;
    }

    private void addTrains(int firstRoute, double running) {
        if (running >= bestCost) {
            return;
        }
        double fixed = running + imbalances();
        Loadings.Loading loading =
                loadings.cheapest(trains.stream().map(Route::stations).toList(), bestCost - fixed);
        if (loading != null) {
            bestCost = fixed + loading.cost();
            best = new Plan(
                    IntStream.range(0, trains.size()).mapToObj(this::train).toList(), loading.itineraries());
        }
        UnitCosts costs = instance.costs();
        for (int number = firstRoute; number < routes.size(); number++) {
            Route route = routes.get(number);
            if (occupy(route.stations, 1)) {
                trains.add(route);
                BigDecimal cost = costs.trainStart().add(costs.trainMile().multiply(miles(route.stations)));
                addTrains(number, running + cost.doubleValue());
                trains.remove(trains.size() - 1);
            }
            occupy(route.stations, -1);
        }
    }

    private double imbalances() {
        int[][] legsBetween = new int[ids.size()][ids.size()];
        int[] started = new int[ids.size()];
        for (Route route : trains) {
            int at = route.stations.get(0);
            started[at]++;
            for (int end : route.legEnds) {
                legsBetween[at][route.stations.get(end)]++;
                at = route.stations.get(end);
            }
            started[at]--;
        }
        double cost = 0;
        for (int to = 0; to < ids.size(); to++) {
            cost += Math.abs(started[to]) * instance.costs().trainImbalance().doubleValue();
            for (int from = 0; from < to; from++) {
                cost += Math.abs(legsBetween[from][to] - legsBetween[to][from])
                        * instance.costs().crewImbalance().doubleValue();
            }
        }
        return cost;
    }

    private Train train(int number) {
        Route route = trains.get(number);
        return new Train(
                Loadings.trainId(number),
                route.stations.stream().map(ids::get).toList(),
                route.legEnds.subList(0, route.legEnds.size() - 1));
    }

    private BigDecimal miles(List<Integer> stations) {
        return IntStream.range(1, stations.size())
                .mapToObj(i -> links[stations.get(i - 1)][stations.get(i)].miles())
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
