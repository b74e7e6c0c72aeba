package dev.traindesign.solver.timing;

import dev.traindesign.model.Fault;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Start;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a plan fit a timetable, by giving up what cannot be timed. */
final class Fitting {
    private final Network network;
    private final Timing timing;
    private final Set<String> pinnedIds;
    private final Map<String, Train> pinned;

    Fitting(Network network, Timing timing, Start start) {
        this.network = network;
        this.timing = timing;
        pinnedIds = start.pinnedTrains();
        pinned = Stream.ofNullable(start.plan())
                .flatMap(plan -> plan.trains().stream())
                .filter(train -> pinnedIds.contains(train.id()))
                .collect(Collectors.toMap(Train::id, train -> train));
    }

    /** The blocks that would be picked up or set out where a pinned train's times leave too short a stand. */
    Set<String> hurriedBlocks(Plan plan) {
        return plan.itineraries().stream()
                .filter(block -> block.rides().stream()
                        .anyMatch(ride -> isTooShort(ride.train(), ride.pickupIndex())
                                || isTooShort(ride.train(), ride.setOutIndex())))
                .map(Itinerary::block)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private boolean isTooShort(String id, int position) {
        Train train = pinned.get(id);
        if (train == null
                || !train.hasTimes()
                || position == 0
                || position == train.route().size() - 1) {
            return false;
        }
        int arc = network.arc(
                network.station(train.route().get(position - 1)),
                network.station(train.route().get(position)));
        int arrival = train.departureMinutes().get(position - 1)
                + timing.runMinutes(network.instance().links().get(Network.link(arc)));
        return train.departureMinutes().get(position) - arrival < timing.workEventMinutes();
    }

    /** The plan with its pinned trains' times, and without the blocks that those leave no time for. */
    Plan withPins(Plan plan) {
        Set<String> hurried = hurriedBlocks(plan);
        return unload(
                plan.withTrains(plan.trains().stream()
                        .map(train -> pinned.getOrDefault(train.id(), train))
                        .toList()),
                block -> hurried.contains(block.block()));
    }

    /**
     * Finishes an annealing. While clashes remain, it drops the trains in them that carry the fewest rides.
     *
     * @throws InvalidInputException if the pinned trains alone clash
     */
    Plan feasible(TimeAnnealer annealed, long seed) {
        TimeAnnealer annealer = annealed;
        for (annealer.finish(); !annealer.clashing().isEmpty(); annealer.finish()) {
            annealer = new TimeAnnealer(network, relieved(annealer), pinnedIds, false, seed);
        }
        return annealer.plan();
    }

    private Plan relieved(TimeAnnealer annealer) {
        Plan plan = annealer.plan();
        Map<String, Long> rides = plan.itineraries().stream()
                .flatMap(block -> block.rides().stream())
                .collect(Collectors.groupingBy(Ride::train, Collectors.counting()));
        Set<String> emptied = new HashSet<>();
        for (Occupancy full : annealer.overFull()) {
            IntStream.range(0, plan.trains().size())
                    .filter(train -> annealer.uses(train, full))
                    .mapToObj(train -> plan.trains().get(train).id())
                    .filter(id -> !pinnedIds.contains(id) || rides.containsKey(id))
                    .sorted(Comparator.<String, Boolean>comparing(id -> !emptied.contains(id))
                            .thenComparing(pinnedIds::contains)
                            .thenComparing(id -> rides.getOrDefault(id, 0L)))
                    .limit((full.surplus() + 1) / 2)
                    .toList()
                    .forEach(emptied::add);
        }
        if (emptied.isEmpty()) {
            throw overFull(annealer.overFull(), "pinnedTrains", "Unpin a train that uses it");
        }
        return unload(
                plan.withTrains(plan.trains().stream()
                        .filter(train -> pinnedIds.contains(train.id()) || !emptied.contains(train.id()))
                        .toList()),
                block -> block.rides().stream().anyMatch(ride -> emptied.contains(ride.train())));
    }

    private static Plan unload(Plan plan, Predicate<Itinerary> which) {
        return plan.withItineraries(plan.itineraries().stream()
                .map(block -> which.test(block) ? block.withRides(List.of()) : block)
                .toList());
    }

    /** Names each link and yard that has no times. */
    static InvalidInputException overFull(List<Occupancy> overFull, String parameter, String remedy) {
        return new InvalidInputException(overFull.stream()
                .map(full -> new Fault(
                        Place.ofParameter(parameter),
                        null,
                        (full.isOverBooked() ? "No times can exist. " : "No times were found. ") + full.describe()
                                + ".",
                        remedy + ", or give it more room."))
                .toList());
    }
}
