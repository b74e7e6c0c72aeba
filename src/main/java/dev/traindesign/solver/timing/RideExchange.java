package dev.traindesign.solver.timing;

import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Plan;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The move that puts a ride on another train between the same two stations, alone or in exchange for one of that
 * train's. It neither makes nor ends a work event, so stands, work tracks and the yards' counts stay as they are.
 */
final class RideExchange {
    /** Hops of a train, from one position at which it is worked to another. */
    private record Stretch(int train, int pickupHop, int lastHop) {}

    private final Network network;
    private final Timetable timetable;
    private final Trips trips;
    private final Rng rng;
    private final double carMile;
    private final boolean blocksAtOnce;
    private final int[] arc;
    private final long[] feet;
    private final long[] tons;
    private final int[] aboard;
    /** The pickups and set-outs before each hop. A train's first hop and its end need none. */
    private final int[] handled;

    private final int[] blockInNetwork;
    private final Stretch[][] choices;

    RideExchange(Network network, Plan plan, Timetable timetable, Trips trips, Rng rng) {
        this.network = network;
        this.timetable = timetable;
        this.trips = trips;
        this.rng = rng;
        Instance instance = network.instance();
        carMile = instance.costs().carMile().doubleValue();
        blocksAtOnce = instance.limits().blocksCounted() == Limits.BlocksCounted.AT_ONCE;
        arc = plan.trains().stream()
                .flatMapToInt(train -> IntStream.range(1, train.route().size())
                        .map(i -> network.arc(
                                network.station(train.route().get(i - 1)),
                                network.station(train.route().get(i)))))
                .toArray();
        feet = new long[arc.length];
        tons = new long[arc.length];
        aboard = new int[arc.length];
        handled = new int[arc.length];
        Map<String, Integer> numbers = new HashMap<>();
        instance.blocks().forEach(block -> numbers.put(block.id(), numbers.size()));
        blockInNetwork = plan.itineraries().stream()
                .mapToInt(block -> Objects.requireNonNull(numbers.get(block.block())))
                .toArray();
        IntStream.range(0, trips.rideCount()).forEach(ride -> load(ride, 1));
        choices = choices();
    }

    /** For each ride, the stretches between its two stations. */
    private Stretch[][] choices() {
        Map<List<Integer>, List<Stretch>> byEnds = new HashMap<>();
        IntStream.range(0, trips.rideCount())
                .forEach(ride -> byEnds.putIfAbsent(ends(stretch(ride)), new ArrayList<>()));
        for (int train = 0; train < timetable.trainCount(); train++) {
            int first = timetable.firstHop(train);
            int end = timetable.lastHop(train) + 1;
            int[] worked = IntStream.rangeClosed(first, end)
                    .filter(hop -> hop == first || hop == end || handled[hop] > 0)
                    .toArray();
            for (int i = 0; i < worked.length; i++) {
                for (int j = i + 1; j < worked.length; j++) {
                    Stretch stretch = new Stretch(train, worked[i], worked[j] - 1);
                    List<Stretch> alike = byEnds.get(ends(stretch));
                    if (alike != null) {
                        alike.add(stretch);
                    }
                }
            }
        }
        Map<List<Integer>, Stretch[]> arrays = new HashMap<>();
        byEnds.forEach((ends, stretches) -> arrays.put(ends, stretches.toArray(Stretch[]::new)));
        return IntStream.range(0, trips.rideCount())
                .mapToObj(ride -> arrays.get(ends(stretch(ride))))
                .toArray(Stretch[][]::new);
    }

    private List<Integer> ends(Stretch stretch) {
        return List.of(network.tail(arc[stretch.pickupHop()]), network.head(arc[stretch.lastHop()]));
    }

    private Stretch stretch(int ride) {
        return new Stretch(trips.train(ride), trips.pickupHop(ride), trips.lastHop(ride));
    }

    /** Tries an exchange, and keeps it if it costs less than the threshold more. */
    void attempt(double threshold) {
        int ride = rng.below(trips.rideCount());
        Stretch from = stretch(ride);
        Stretch to = choices[ride][rng.below(choices[ride].length)];
        if (to.train() == from.train()) {
            return;
        }
        int[] others = trips.ridesOn(to.train());
        int other = others.length == 0 ? ride : others[rng.below(others.length)];
        Stretch otherFrom = stretch(other);
        Stretch otherTo = other == ride ? null : stretchOn(from.train(), other);
        double change = move(ride, to) + (otherTo == null ? 0 : move(other, otherTo));
        if (holds(from.train())
                && holds(to.train())
                && keepsItsWorkEvents(from)
                && keepsItsWorkEvents(otherFrom)
                && change + trips.reprice(ride) + (otherTo == null ? 0 : trips.reprice(other)) <= threshold) {
            trips.keep();
            return;
        }
        trips.undo();
        move(ride, from);
        if (otherTo != null) {
            move(other, otherFrom);
        }
    }

    private @Nullable Stretch stretchOn(int train, int ride) {
        for (Stretch stretch : choices[ride]) {
            if (stretch.train() == train) {
                return stretch;
            }
        }
        return null;
    }

    /** Returns the change in the cost of car miles. */
    private double move(int ride, Stretch to) {
        long milesBefore = load(ride, -1);
        trips.move(ride, to.train(), to.pickupHop(), to.lastHop());
        return carMile * network.cars(blockInNetwork[trips.block(ride)]) * (double) (load(ride, 1) - milesBefore) / 1e6;
    }

    /** Returns the ride's miles, in millionths. */
    private long load(int ride, int sign) {
        int block = blockInNetwork[trips.block(ride)];
        long miles = 0;
        for (int hop = trips.pickupHop(ride); hop <= trips.lastHop(ride); hop++) {
            feet[hop] += sign * network.feet(block);
            tons[hop] += sign * network.tons(block);
            aboard[hop] += sign;
            miles += network.miles(arc[hop]);
        }
        handled[trips.pickupHop(ride)] += sign;
        if (trips.lastHop(ride) < timetable.lastHop(trips.train(ride))) {
            handled[trips.lastHop(ride) + 1] += sign;
        }
        return miles;
    }

    private boolean holds(int train) {
        int mostBlocks = network.instance().limits().blocksPerTrain();
        for (int hop = timetable.firstHop(train); hop <= timetable.lastHop(train); hop++) {
            if (feet[hop] > network.maxFeet(arc[hop])
                    || tons[hop] > network.maxTons(arc[hop])
                    || aboard[hop] > mostBlocks) {
                return false;
            }
        }
        return blocksAtOnce || trips.ridesOn(train).length <= mostBlocks;
    }

    private boolean keepsItsWorkEvents(Stretch left) {
        return (left.pickupHop() == timetable.firstHop(left.train()) || handled[left.pickupHop()] > 0)
                && (left.lastHop() == timetable.lastHop(left.train()) || handled[left.lastHop() + 1] > 0);
    }
}
