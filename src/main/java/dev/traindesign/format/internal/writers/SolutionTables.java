package dev.traindesign.format.internal.writers;

import static dev.traindesign.format.internal.writers.OutputTable.row;

import dev.traindesign.model.Cost;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.MissedReason;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Replanning;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Solution.BlockDetail;
import dev.traindesign.model.Solution.CrewImbalance;
import dev.traindesign.model.Solution.RideDetail;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Solution.TrainDetail;
import dev.traindesign.model.Solution.TrainImbalance;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.model.UnitCosts;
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

/** A solution as the competition's six output tables, under their sheet names, and what else a reader should know. */
public final class SolutionTables {
    private final Instance instance;
    private final Solution solution;
    private final Map<String, Integer> cars = new HashMap<>();
    private final Map<String, Station> stations = new HashMap<>();

    public SolutionTables(Instance instance, Solution solution) {
        this.instance = instance;
        this.solution = solution;
        solution.blocks().forEach(block -> cars.put(block.id(), block.cars()));
        instance.stations().forEach(station -> stations.put(station.id(), station));
    }

    public List<OutputTable> all() {
        List<OutputTable> tables = new ArrayList<>(List.of(
                summary(), trainRoutes(), blocksToTrains(), crewsToTrains(), crewImbalances(), trainImbalances()));
        Stream.of(
                        TimetableTables.timetable(solution),
                        TimetableTables.tripPlans(solution),
                        missedBlocks(),
                        yards(),
                        limitsReached(),
                        figures(),
                        repairs())
                .filter(table -> !table.rows().isEmpty())
                .forEach(tables::add);
        return tables;
    }

    private OutputTable summary() {
        Cost cost = solution.cost();
        UnitCosts each = instance.costs();
        boolean missedByBlock = instance.ownRules().contains("missedCarCost");
        long swaps = sum(solution.blocks(), block -> Math.max(0, block.rides().size() - 1));
        long crews = sum(solution.crewImbalances(), CrewImbalance::imbalance);
        long trains = sum(solution.trainImbalances(), TrainImbalance::imbalance);
        return new OutputTable(
                "Output-Summary",
                "Summary",
                List.of("Cost Component", "Quantity", "Unit", "Unit Cost", "Cost"),
                Stream.concat(
                                Stream.of(
                                        row(
                                                "Train starts",
                                                solution.trains().size(),
                                                "trains",
                                                each.trainStart(),
                                                cost.trainStarts()),
                                        row(
                                                "Train travel",
                                                trainMiles(),
                                                "train miles",
                                                each.trainMile(),
                                                cost.trainTravel()),
                                        row("Car travel", carMiles(), "car miles", each.carMile(), cost.carTravel()),
                                        row(
                                                "Work events",
                                                workEvents(),
                                                "work events",
                                                each.workEvent(),
                                                cost.workEvents()),
                                        row("Block swaps", swaps, "swaps, priced by station", null, cost.blockSwaps()),
                                        row(
                                                "Crew imbalance",
                                                crews,
                                                "legs",
                                                each.crewImbalance(),
                                                cost.crewImbalance()),
                                        row(
                                                "Train imbalance",
                                                trains,
                                                "trains",
                                                each.trainImbalance(),
                                                cost.trainImbalance()),
                                        row(
                                                "Missed cars",
                                                missedCars(),
                                                missedByBlock ? "cars, priced by block" : "cars",
                                                missedByBlock ? null : each.missedCar(),
                                                cost.missedCars())),
                                TimetableTables.costs(instance.timing(), solution).stream())
                        .toList(),
                row("Total Cost", null, null, null, cost.total()));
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
                        row("Total", null, null, trainMiles(), null, null, null, null, workEvents(), null, null))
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
                row("Total", null, null, null, null, solution.cost().blockSwaps(), null, null, carMiles()));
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

    private OutputTable missedBlocks() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (BlockDetail block : solution.blocks()) {
            MissedReason reason = block.missedReason();
            if (reason != null) {
                rows.add(row(block.id(), block.origin(), block.destination(), block.cars(), reason.message()));
            }
        }
        return new OutputTable(
                "Output-Missed Blocks",
                "Missed Blocks",
                List.of("Block", "Origin", "Destination", "# of Cars", "Reason"),
                rows,
                row("Total", null, null, missedCars(), null));
    }

    private OutputTable yards() {
        return new OutputTable(
                "Output-Yards",
                "Yards",
                List.of("Yard", "Trains Worked", "Max Trains Worked", "Swapped Cars", "Max Swapped Cars"),
                solution.yards().stream()
                        .map(yard -> row(
                                yard.station(),
                                yard.trainsWorked(),
                                yard.maxTrainsWorked(),
                                yard.swappedCars(),
                                yard.maxSwappedCars()))
                        .toList());
    }

    private OutputTable limitsReached() {
        return new OutputTable(
                "Output-Limits Reached",
                "Limits Reached",
                List.of("Rule", "At", "Used", "Limit"),
                solution.limitsReached().stream()
                        .map(limit -> row(limit.rule(), String.join(" - ", limit.at()), limit.used(), limit.limit()))
                        .toList());
    }

    private OutputTable figures() {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        rows.add(row("Lower bound: no plan costs less", solution.lowerBound()));
        if (solution.gapPercent() != null) {
            rows.add(row("Gap to the lower bound (percent)", solution.gapPercent()));
        }
        if (solution.undeliverableCost().signum() > 0 && solution.avoidableGapPercent() != null) {
            rows.add(row("Gap without undeliverable blocks (percent)", solution.avoidableGapPercent()));
        }
        rows.add(row(
                "The paper's bound"
                        + (solution.paperBoundIgnores().isEmpty()
                                ? ""
                                : ", which ignores " + String.join(", ", solution.paperBoundIgnores())),
                solution.paperBound()));
        Replanning replanning = solution.replanning();
        if (replanning != null) {
            rows.add(row("Trains kept from the start plan", replanning.keptTrains()));
            rows.add(row("Trains altered", replanning.alteredTrains()));
            rows.add(row("Trains pinned", replanning.pinnedTrains().size()));
            rows.add(row("Change penalty in all (no part of the cost)", replanning.changeCost()));
        }
        return new OutputTable("Output-Other Figures", "Other Figures", List.of("Figure", "Value"), rows);
    }

    private OutputTable repairs() {
        Replanning replanning = solution.replanning();
        List<Repair> repairs = replanning == null ? List.of() : replanning.repairs();
        return new OutputTable(
                "Output-Repairs",
                "Repairs to the Start Plan",
                List.of("Train or Block", "Repair"),
                repairs.stream()
                        .map(repair -> row(repair.id(), repair.message()))
                        .toList());
    }

    private BigDecimal trainMiles() {
        return Decimals.plain(
                solution.trains().stream().map(TrainDetail::miles).reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private BigDecimal carMiles() {
        return Decimals.plain(solution.blocks().stream()
                .map(block -> carMiles(block, block.miles()))
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }

    private static BigDecimal carMiles(BlockDetail block, BigDecimal miles) {
        return Decimals.plain(miles.multiply(BigDecimal.valueOf(block.cars())));
    }

    private long workEvents() {
        return sum(solution.trains(), TrainDetail::workEvents);
    }

    private long missedCars() {
        return sum(solution.blocks(), block -> block.missedReason() == null ? 0 : block.cars());
    }

    private long carsOf(List<String> blocks) {
        return sum(blocks, block -> cars.getOrDefault(block, 0));
    }

    private static <T> long sum(List<T> items, ToLongFunction<T> figure) {
        return items.stream().mapToLong(figure).sum();
    }
}
