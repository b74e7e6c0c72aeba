package dev.traindesign.solver.timing;

import dev.traindesign.model.Block;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntList;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The blocks' rides over a timetable, and what each block's hours cost. A block's rides are numbered in a row. */
final class Trips {
    static final int NOT_GIVEN = -1;

    private final Timetable timetable;
    private final Plan plan;
    private final int[] firstRide;
    private final int[] blockOf;
    private final int[] trainOf;
    private final int[] pickupHop;
    private final int[] lastHop;
    private final int[] leastWait;
    private final int[][] ridesOn;
    private final int[] ready;
    private final double[] due;
    private final double[] perMinute;
    private final double[] perLateMinute;
    private final double[] cost;
    private final IntList repriced = new IntList();
    private final double[] costBefore;

    /** Blocks are numbered as in the plan. */
    Trips(Network network, Timing timing, Plan plan, Timetable timetable) {
        this.timetable = timetable;
        this.plan = plan;
        Map<String, Block> blocks =
                network.instance().blocks().stream().collect(Collectors.toMap(Block::id, block -> block));
        Map<String, Integer> trains = new HashMap<>();
        plan.trains().forEach(train -> trains.put(train.id(), trains.size()));
        int blockCount = plan.itineraries().size();
        int rideCount = plan.itineraries().stream()
                .mapToInt(block -> block.rides().size())
                .sum();
        firstRide = new int[blockCount + 1];
        ready = new int[blockCount];
        due = new double[blockCount];
        perMinute = new double[blockCount];
        perLateMinute = new double[blockCount];
        cost = new double[blockCount];
        costBefore = new double[rideCount];
        blockOf = new int[rideCount];
        trainOf = new int[rideCount];
        pickupHop = new int[rideCount];
        lastHop = new int[rideCount];
        leastWait = new int[rideCount];
        ridesOn = new int[trains.size()][0];
        int number = 0;
        for (int i = 0; i < blockCount; i++) {
            Block block =
                    Objects.requireNonNull(blocks.get(plan.itineraries().get(i).block()));
            BigDecimal dueHours = block.dueHours();
            ready[i] = Objects.requireNonNullElse(block.readyMinute(), NOT_GIVEN);
            due[i] = dueHours == null ? Double.MAX_VALUE : 60 * dueHours.doubleValue();
            perMinute[i] = block.cars() * timing.carHour().doubleValue() / 60;
            perLateMinute[i] =
                    dueHours == null ? 0 : block.cars() * timing.lateCarHour().doubleValue() / 60;
            for (Ride ride : plan.itineraries().get(i).rides()) {
                int train = Objects.requireNonNull(trains.get(ride.train()));
                int station = network.station(plan.trains().get(train).route().get(ride.pickupIndex()));
                blockOf[number] = i;
                leastWait[number] = number == firstRide[i]
                        ? 0
                        : timing.swapMinutesAt(network.instance().stations().get(station));
                board(
                        number++,
                        train,
                        timetable.firstHop(train) + ride.pickupIndex(),
                        timetable.firstHop(train) + ride.setOutIndex() - 1);
            }
            firstRide[i + 1] = number;
            cost[i] = price(i);
        }
    }

    private void board(int ride, int train, int pickup, int last) {
        trainOf[ride] = train;
        pickupHop[ride] = pickup;
        lastHop[ride] = last;
        ridesOn[train] = Arrays.copyOf(ridesOn[train], ridesOn[train].length + 1);
        ridesOn[train][ridesOn[train].length - 1] = ride;
    }

    /** Puts a ride on other hops between the same two stations. */
    void move(int ride, int train, int pickup, int last) {
        int[] left = ridesOn[trainOf[ride]];
        int[] others = Arrays.copyOf(left, left.length - 1);
        for (int i = 0; i < others.length; i++) {
            others[i] = others[i] == ride ? left[others.length] : others[i];
        }
        ridesOn[trainOf[ride]] = others;
        board(ride, train, pickup, last);
    }

    int rideCount() {
        return blockOf.length;
    }

    /** The array is shared: do not change it. */
    int[] ridesOn(int train) {
        return ridesOn[train];
    }

    int block(int ride) {
        return blockOf[ride];
    }

    int train(int ride) {
        return trainOf[ride];
    }

    int pickupHop(int ride) {
        return pickupHop[ride];
    }

    int lastHop(int ride) {
        return lastHop[ride];
    }

    /** What a minute more costs the ride's block, were it late. */
    double perMinute(int ride) {
        return perMinute[blockOf[ride]] + perLateMinute[blockOf[ride]];
    }

    /** The minutes by which the ride could leave sooner and still be caught, or {@link #NOT_GIVEN} if any time does. */
    int spareMinutes(int ride) {
        int block = blockOf[ride];
        if (ride == firstRide[block] && ready[block] == NOT_GIVEN) {
            return NOT_GIVEN;
        }
        int there = ride == firstRide[block] ? ready[block] : timetable.arrival(lastHop[ride - 1]);
        return Math.floorMod(timetable.departure(pickupHop[ride]) - there - leastWait[ride], timetable.cycle());
    }

    /** As {@link #spareMinutes}, for the block's next ride. */
    int spareMinutesAfter(int ride) {
        return ride + 1 == firstRide[blockOf[ride] + 1] ? NOT_GIVEN : spareMinutes(ride + 1);
    }

    private double price(int block) {
        long transit = 0;
        for (int ride = firstRide[block]; ride < firstRide[block + 1]; ride++) {
            transit += leastWait[ride]
                    + Math.max(0, spareMinutes(ride))
                    + timetable.arrival(lastHop[ride])
                    - timetable.departure(pickupHop[ride]);
        }
        return perMinute[block] * (double) transit + perLateMinute[block] * Math.max(0, (double) transit - due[block]);
    }

    /** Prices the ride's block anew, and returns the change. {@link #keep} or {@link #undo} must follow. */
    double reprice(int ride) {
        int block = blockOf[ride];
        double before = cost[block];
        costBefore[repriced.size()] = before;
        repriced.add(block);
        cost[block] = price(block);
        return cost[block] - before;
    }

    void keep() {
        repriced.clear();
    }

    void undo() {
        for (int i = repriced.size() - 1; i >= 0; i--) {
            cost[repriced.get(i)] = costBefore[i];
        }
        repriced.clear();
    }

    List<Itinerary> itineraries() {
        return IntStream.range(0, cost.length)
                .mapToObj(block -> plan.itineraries()
                        .get(block)
                        .withRides(IntStream.range(firstRide[block], firstRide[block + 1])
                                .mapToObj(this::ride)
                                .toList()))
                .toList();
    }

    private Ride ride(int ride) {
        int first = timetable.firstHop(trainOf[ride]);
        return new Ride(plan.trains().get(trainOf[ride]).id(), pickupHop[ride] - first, lastHop[ride] + 1 - first);
    }
}
