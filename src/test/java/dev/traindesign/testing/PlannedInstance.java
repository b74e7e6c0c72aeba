package dev.traindesign.testing;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Station;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** An instance with a plan for it, and random changes to either that may or may not keep the plan feasible. */
public record PlannedInstance(Instance instance, Plan plan) {
    /** Random instances, each with a feasible plan from a short search. */
    public static final List<PlannedInstance> SAMPLES = IntStream.range(0, 60)
            .mapToObj(seed -> solved(RandomInstances.of(seed, 5 + seed % 8, 8 + seed % 15), 150))
            .filter(sample -> !sample.plan().trains().isEmpty())
            .toList();

    public static PlannedInstance solved(Instance instance, int iterations) {
        Parameters parameters = Parameters.ofIterations(Algorithm.ANNEALING, iterations, 1);
        return new PlannedInstance(
                instance,
                Solvers.of(Algorithm.ANNEALING)
                        .solve(instance, parameters, Start.FROM_NOTHING, Monitor.NONE)
                        .plan());
    }

    public PlannedInstance with(Instance changed) {
        return new PlannedInstance(changed, plan);
    }

    public PlannedInstance with(Plan changed) {
        return new PlannedInstance(instance, changed);
    }

    public PlannedInstance mutated(Rng rng) {
        return switch (rng.below(3)) {
            case 0 -> with(mutatedInstance(rng));
            case 1 -> plan.trains().isEmpty() ? this : with(mutatedTrains(rng));
            default -> plan.itineraries().isEmpty() ? this : with(mutatedRides(rng));
        };
    }

    private Instance mutatedInstance(Rng rng) {
        if (instance.links().isEmpty()
                || instance.crewSegments().isEmpty()
                || instance.blocks().isEmpty()) {
            return instance;
        }
        Link link = any(instance.links(), rng);
        BigDecimal share = BigDecimal.valueOf(1L + rng.below(3), 0).multiply(new BigDecimal("0.25"));
        int index = rng.below(instance.blocks().size());
        Block block = instance.blocks().get(index);
        return switch (rng.below(9)) {
            case 0 -> Edits.link(instance, link.from(), link.to(), Edits.maxTrains(rng.below(3)));
            case 1 ->
                Edits.link(
                        instance,
                        link.from(),
                        link.to(),
                        Edits.maxFeet(link.maxLengthFeet().multiply(share)));
            case 2 ->
                Edits.link(
                        instance,
                        link.from(),
                        link.to(),
                        Edits.maxTons(link.maxWeightTons().multiply(share)));
            case 3 ->
                Edits.link(instance, link.from(), link.to(), Edits.miles(BigDecimal.valueOf(20L * (1 + rng.below(5)))));
            case 4 ->
                Edits.links(
                        instance,
                        Edits.without(instance.links(), instance.links().indexOf(link)));
            case 5 ->
                Edits.segments(
                        instance,
                        Edits.without(
                                instance.crewSegments(),
                                rng.below(instance.crewSegments().size())));
            case 6 -> Edits.blocks(instance, Edits.without(instance.blocks(), index));
            case 7 ->
                Edits.blocks(
                        instance,
                        Edits.with(
                                instance.blocks(),
                                index,
                                new Block(
                                        block.id(),
                                        block.origin(),
                                        any(instance.stations(), rng).id(),
                                        block.cars(),
                                        block.lengthFeet(),
                                        block.weightTons())));
            default ->
                Edits.limits(
                        instance,
                        new Limits(
                                1 + rng.below(8),
                                rng.below(4),
                                rng.below(5),
                                any(List.of(Limits.LinkTrainsCounted.values()), rng),
                                any(List.of(Limits.BlocksCounted.values()), rng)));
        };
    }

    private Plan mutatedTrains(Rng rng) {
        Train train = any(plan.trains(), rng);
        List<String> route = train.route();
        List<String> reversed = new ArrayList<>(route);
        Collections.reverse(reversed);
        List<Integer> mirrored = train.crewChanges().stream()
                .map(at -> route.size() - 1 - at)
                .sorted()
                .toList();
        String station =
                rng.chance(0.1) ? "nowhere" : any(instance.stations(), rng).id();
        return switch (rng.below(8)) {
            case 0 -> new Plan(Edits.without(plan.trains(), plan.trains().indexOf(train)), plan.itineraries());
            case 1 -> Edits.plus(plan, new Train(any(plan.trains(), rng).id(), route, train.crewChanges()));
            case 2, 3 -> Edits.plus(plan, new Train("extra" + rng.below(1000), reversed, mirrored));
            case 4 ->
                Edits.train(
                        plan,
                        new Train(
                                train.id(),
                                Edits.plus(route, station),
                                Edits.plus(train.crewChanges(), route.size() - 1)));
            case 5 ->
                Edits.train(
                        plan,
                        new Train(
                                train.id(),
                                route,
                                rng.chance(0.5) ? List.of() : List.of(rng.below(route.size() + 2) - 1)));
            case 6 ->
                Edits.train(
                        plan,
                        new Train(train.id(), route.subList(0, rng.below(route.size() + 1)), train.crewChanges()));
            default ->
                route.isEmpty()
                        ? plan
                        : Edits.train(
                                plan,
                                new Train(
                                        train.id(),
                                        Edits.with(route, rng.below(route.size()), station),
                                        train.crewChanges()));
        };
    }

    private Plan mutatedRides(Rng rng) {
        int index = rng.below(plan.itineraries().size());
        Itinerary itinerary = plan.itineraries().get(index);
        String train =
                plan.trains().isEmpty() ? "none" : any(plan.trains(), rng).id();
        return switch (rng.below(8)) {
            case 0 -> Edits.rides(plan, itinerary.block());
            case 1 -> new Plan(plan.trains(), Edits.without(plan.itineraries(), index));
            case 2 -> new Plan(plan.trains(), Edits.plus(plan.itineraries(), itinerary));
            case 3 -> Edits.rides(plan, itinerary.block(), new Ride(train, rng.below(5) - 1, rng.below(6)));
            default -> rerouted(itinerary.block(), rng);
        };
    }

    /** Puts the block on trains that join up, with a swap if it comes to that, and with no regard for the limits. */
    private Plan rerouted(String id, Rng rng) {
        Block block = instance.blocks().stream()
                .filter(other -> other.id().equals(id))
                .findFirst()
                .orElse(null);
        if (block == null) {
            return plan;
        }
        List<List<Ride>> ways = new ArrayList<>();
        ridesBetween(block.origin(), block.destination()).forEach(ride -> ways.add(List.of(ride)));
        for (Station via : instance.stations()) {
            for (Ride first : ridesBetween(block.origin(), via.id())) {
                ridesBetween(via.id(), block.destination()).forEach(second -> ways.add(List.of(first, second)));
            }
        }
        return ways.isEmpty() ? plan : Edits.rides(plan, id, any(ways, rng).toArray(Ride[]::new));
    }

    private List<Ride> ridesBetween(String from, String to) {
        return plan.trains().stream()
                .map(train -> new Ride(
                        train.id(), train.route().indexOf(from), train.route().lastIndexOf(to)))
                .filter(ride -> ride.pickupIndex() >= 0 && ride.pickupIndex() < ride.setOutIndex())
                .toList();
    }

    private static <T> T any(List<T> items, Rng rng) {
        return items.get(rng.below(items.size()));
    }
}
