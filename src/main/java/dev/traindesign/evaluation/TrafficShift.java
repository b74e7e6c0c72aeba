package dev.traindesign.evaluation;

import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.LinkUse;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * How the traffic at one place differs between two solutions.
 *
 * @param stations a yard, or the two ends of a link
 */
public record TrafficShift(List<String> stations, Load before, Load after) {
    public record Load(int trains, long cars) {
        private static final Load NONE = new Load(0, 0);

        private Load plus(Load other) {
            return new Load(trains + other.trains, cars + other.cars);
        }
    }

    /** The links whose passages or cars differ, both ways together, with the greatest shift of cars first. */
    public static List<TrafficShift> onLinks(Solution before, Solution after) {
        return between(before, after, TrafficShift::linkLoads);
    }

    /** The same for yards: the trains that start, end or work there, and the cars that swap. */
    public static List<TrafficShift> atYards(Solution before, Solution after) {
        return between(before, after, TrafficShift::yardLoads);
    }

    private static List<TrafficShift> between(
            Solution before, Solution after, Function<Solution, Map<List<String>, Load>> loads) {
        Map<List<String>, Load> earlier = loads.apply(before);
        Map<List<String>, Load> later = loads.apply(after);
        return Stream.concat(earlier.keySet().stream(), later.keySet().stream())
                .distinct()
                .map(place -> new TrafficShift(
                        place, earlier.getOrDefault(place, Load.NONE), later.getOrDefault(place, Load.NONE)))
                .filter(shift -> !shift.before.equals(shift.after))
                .sorted(Comparator.comparingLong(shift -> -Math.abs(shift.after.cars - shift.before.cars)))
                .toList();
    }

    private static Map<List<String>, Load> linkLoads(Solution solution) {
        Map<List<String>, Load> loads = new LinkedHashMap<>();
        for (LinkUse use : solution.links()) {
            loads.put(
                    Stream.of(use.from(), use.to()).sorted().toList(),
                    new Load(use.forwardTrains() + use.reverseTrains(), use.forwardCars() + use.reverseCars()));
        }
        return loads;
    }

    private static Map<List<String>, Load> yardLoads(Solution solution) {
        Map<List<String>, Load> loads = new LinkedHashMap<>();
        for (TrainDetail train : solution.trains()) {
            List<Stop> stops = train.stops();
            for (int i = 0; i < stops.size(); i++) {
                if (i == 0 || i == stops.size() - 1 || stops.get(i).workEvent()) {
                    loads.merge(List.of(stops.get(i).station()), new Load(1, 0), Load::plus);
                }
            }
        }
        for (BlockDetail block : solution.blocks()) {
            block.rides().stream()
                    .skip(1)
                    .forEach(ride -> loads.merge(List.of(ride.from()), new Load(0, block.cars()), Load::plus));
        }
        return loads;
    }
}
