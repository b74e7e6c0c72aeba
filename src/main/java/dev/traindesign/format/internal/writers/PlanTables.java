package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.CrewImbalance;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.TrainImbalance;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.internal.costs.CostComponent;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The competition's five tables of a plan: its trains, rides, crews and imbalances. */
final class PlanTables {
    private final Solution solution;
    private final Map<String, Integer> cars = new HashMap<>();
    private final Map<String, Station> stations = new HashMap<>();

    PlanTables(Instance instance, Solution solution) {
        this.solution = solution;
        solution.blocks().forEach(block -> cars.put(block.id(), block.cars()));
        instance.stations().forEach(station -> stations.put(station.id(), station));
    }

    List<OutputTable> all() {
        return List.of(trainRoutes(), blocksToTrains(), crewsToTrains(), crewImbalances(), trainImbalances());
    }

    private OutputTable trainRoutes() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (TrainDetail train : solution.trains()) {
            Set<Integer> flagged = segmentChanges(train.train());
            for (int i = 0; i < train.stops().size(); i++) {
                Stop stop = train.stops().get(i);
                rows.add(row(
                        train.train().id(),
                        i + 1,
                        stop.station(),
                        stop.miles(),
                        carsOf(stop.setOut()),
                        carsOf(stop.pickedUp()),
                        stop.cars(),
                        flagged.contains(i) ? "Yes" : "No",
                        stop.workEvent() ? 1 : 0,
                        names(stop.setOut()),
                        names(stop.pickedUp())));
            }
        }
        return new OutputTable(
                        "Output-Train Routes",
                        "Train Routes",
                        List.of(
                                "Train Name",
                                "Sequence",
                                "Node",
                                "Cumulative Miles",
                                "Set-off Cars",
                                "Pick-up Cars",
                                "Outbound Cars",
                                "Crew Change Flag",
                                "Work Events",
                                "Set-off Blocks",
                                "Pick-up Blocks"),
                        rows,
                        row(
                                "Total",
                                null,
                                null,
                                CostComponent.TRAIN_TRAVEL.quantity(solution),
                                null,
                                null,
                                null,
                                null,
                                CostComponent.WORK_EVENTS.quantity(solution),
                                null,
                                null))
                .inGroups();
    }

    private static @Nullable String names(List<String> blocks) {
        return blocks.isEmpty() ? null : String.join(", ", blocks);
    }

    /** The competition flags a move to a different crew segment, and not a turn-around on the same one. */
    private static Set<Integer> segmentChanges(Train train) {
        List<Integer> boundaries = train.legBoundaries();
        return IntStream.range(1, boundaries.size() - 1)
                .filter(i -> !train.route()
                        .get(boundaries.get(i - 1))
                        .equals(train.route().get(boundaries.get(i + 1))))
                .mapToObj(boundaries::get)
                .collect(Collectors.toSet());
    }

    private OutputTable blocksToTrains() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (BlockDetail block : solution.blocks()) {
            for (int i = 0; i < block.rides().size(); i++) {
                RideDetail ride = block.rides().get(i);
                boolean swapFollows = i + 1 < block.rides().size();
                rows.add(row(
                        block.id(),
                        i + 1,
                        ride.ride().train(),
                        ride.from(),
                        ride.to(),
                        swapFollows
                                ? Objects.requireNonNull(stations.get(ride.to()))
                                        .swapCostFor(block.cars())
                                : BigDecimal.ZERO,
                        ride.miles(),
                        block.cars(),
                        carMiles(block, ride.miles())));
            }
        }
        return new OutputTable(
                "Output-BTA",
                "Block-to-Train Assignment",
                List.of(
                        "Block",
                        "Sequence",
                        "Train",
                        "Start Node",
                        "End Node",
                        "Block Swap Cost",
                        "Segment Miles",
                        "# of Cars",
                        "Car Miles"),
                rows,
                row(
                        "Total",
                        null,
                        null,
                        null,
                        null,
                        solution.cost().blockSwaps(),
                        null,
                        null,
                        CostComponent.CAR_TRAVEL.quantity(solution)));
    }

    private OutputTable crewsToTrains() {
        Map<List<String>, List<String>> trainsByLeg = new HashMap<>();
        for (Train train : solution.plan().trains()) {
            List<String> ends =
                    train.legBoundaries().stream().map(train.route()::get).toList();
            for (int i = 1; i < ends.size(); i++) {
                trainsByLeg
                        .computeIfAbsent(ends.subList(i - 1, i + 1), leg -> new ArrayList<>())
                        .add(train.id());
            }
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (CrewImbalance segment : solution.crewImbalances()) {
            List<String> forward = trainsByLeg.getOrDefault(List.of(segment.from(), segment.to()), List.of());
            List<String> reverse = trainsByLeg.getOrDefault(List.of(segment.to(), segment.from()), List.of());
            Stream.concat(forward.stream(), reverse.stream())
                    .distinct()
                    .forEach(train -> rows.add(row(
                            segment.from() + " - " + segment.to(),
                            train,
                            Collections.frequency(forward, train),
                            Collections.frequency(reverse, train))));
        }
        return new OutputTable(
                "Output-Crew to Train",
                "Crew-to-Train Assignment",
                List.of("Crew District", "Train", "Forward", "Reverse"),
                rows,
                row(
                        "Total",
                        null,
                        sum(solution.crewImbalances(), CrewImbalance::forwardLegs),
                        sum(solution.crewImbalances(), CrewImbalance::reverseLegs)));
    }

    private OutputTable crewImbalances() {
        List<CrewImbalance> segments = solution.crewImbalances();
        return new OutputTable(
                "Output-Crew Imbalance",
                "Crew Imbalance",
                List.of(
                        "Direction I",
                        "Direction II",
                        "Direction I # of Trains",
                        "Direction II # of Trains",
                        "Crew Imbalance"),
                segments.stream()
                        .map(crews -> row(
                                crews.from() + " -> " + crews.to(),
                                crews.to() + " -> " + crews.from(),
                                crews.forwardLegs(),
                                crews.reverseLegs(),
                                crews.imbalance()))
                        .toList(),
                row(
                        "Total",
                        null,
                        sum(segments, CrewImbalance::forwardLegs),
                        sum(segments, CrewImbalance::reverseLegs),
                        sum(segments, CrewImbalance::imbalance)));
    }

    private OutputTable trainImbalances() {
        List<TrainImbalance> yards = solution.trainImbalances();
        return new OutputTable(
                "Output-Train Imbalance",
                "Train Imbalance",
                List.of("Yard", "Originating Trains", "Terminating Trains", "Train Imbalance"),
                yards.stream()
                        .map(yard -> row(yard.station(), yard.trainsStarting(), yard.trainsEnding(), yard.imbalance()))
                        .toList(),
                row(
                        "Total",
                        sum(yards, TrainImbalance::trainsStarting),
                        sum(yards, TrainImbalance::trainsEnding),
                        sum(yards, TrainImbalance::imbalance)));
    }

    private static BigDecimal carMiles(BlockDetail block, BigDecimal miles) {
        return Decimals.plain(miles.multiply(BigDecimal.valueOf(block.cars())));
    }

    private long carsOf(List<String> blocks) {
        return sum(blocks, block -> cars.getOrDefault(block, 0));
    }

    private static <T> long sum(List<T> items, ToLongFunction<T> figure) {
        return items.stream().mapToLong(figure).sum();
    }
}
