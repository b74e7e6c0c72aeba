package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.model.Block;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution.Stop;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** What one train carries: checks rules 3, 5 and 7, and counts its work events and car miles. */
public final class TrainLoad {
    private final Train train;
    private final String pointer;
    private final Map<Integer, List<Block>> pickups = new HashMap<>();
    private final Map<Integer, List<Block>> setOuts = new HashMap<>();

    TrainLoad(Train train, String pointer) {
        this.train = train;
        this.pointer = pointer;
    }

    public Train train() {
        return train;
    }

    public void add(Block block, Ride ride) {
        pickups.computeIfAbsent(ride.pickupIndex(), position -> new ArrayList<>())
                .add(block);
        setOuts.computeIfAbsent(ride.setOutIndex(), position -> new ArrayList<>())
                .add(block);
    }

    List<Block> pickedUpAt(int position) {
        return pickups.getOrDefault(position, List.of());
    }

    List<Block> setOutAt(int position) {
        return setOuts.getOrDefault(position, List.of());
    }

    int workEvents() {
        return (int) IntStream.range(0, train.route().size())
                .filter(this::isWorkEvent)
                .count();
    }

    /** The positions at which a yard works the train: its start, its work events and its end. */
    IntStream workedPositions() {
        int last = train.route().size() - 1;
        return IntStream.rangeClosed(0, last).filter(i -> i == 0 || i == last || isWorkEvent(i));
    }

    boolean isWorkEvent(int position) {
        return position > 0
                && position < train.route().size() - 1
                && (pickups.containsKey(position) || setOuts.containsKey(position));
    }

    /** Walks the route, reporting each broken limit, and returns the car miles. */
    BigDecimal check(Railroad railroad, Limits limits, Violations violations) {
        boolean atOnce = limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE;
        BigDecimal carMiles = BigDecimal.ZERO;
        Aboard aboard = Aboard.NOTHING;
        for (int i = 0; i + 1 < train.route().size(); i++) {
            aboard = aboard.plus(setOutAt(i), -1).plus(pickedUpAt(i), 1);
            Link link = railroad.link(train.route().get(i), train.route().get(i + 1));
            if (link == null) {
                continue;
            }
            carMiles = carMiles.add(link.miles().multiply(BigDecimal.valueOf(aboard.cars())));
            if (aboard.feet().compareTo(link.maxLengthFeet()) > 0) {
                violations.add(
                        Code.TRAIN_TOO_LONG,
                        pointer + "/route/" + i,
                        excess(i, aboard.feet(), "feet", link.maxLengthFeet()));
            }
            BigDecimal mostTons = link.maxWeightTonsFrom(train.route().get(i));
            if (aboard.tons().compareTo(mostTons) > 0) {
                violations.add(
                        Code.TRAIN_TOO_HEAVY, pointer + "/route/" + i, excess(i, aboard.tons(), "tons", mostTons));
            }
            if (atOnce && aboard.blocks() > limits.blocksPerTrain()) {
                violations.add(
                        Code.TOO_MANY_BLOCKS,
                        pointer + "/route/" + i,
                        excess(
                                i,
                                BigDecimal.valueOf(aboard.blocks()),
                                "blocks",
                                BigDecimal.valueOf(limits.blocksPerTrain())));
            }
        }
        int rides = pickups.values().stream().mapToInt(List::size).sum();
        if (!atOnce && rides > limits.blocksPerTrain()) {
            violations.add(
                    Code.TOO_MANY_BLOCKS,
                    pointer,
                    "Train " + train.id() + " carries " + rides + " blocks over its route; the limit is "
                            + limits.blocksPerTrain() + ".");
        }
        if (workEvents() > limits.workEventsPerTrain()) {
            violations.add(
                    Code.TOO_MANY_WORK_EVENTS,
                    pointer,
                    "Train " + train.id() + " has " + Counts.of(workEvents(), "work event") + "; the limit is "
                            + limits.workEventsPerTrain() + ".");
        }
        return carMiles;
    }

    /** Each position of a route that keeps to the links. */
    public List<Stop> stops(Railroad railroad) {
        List<String> route = train.route();
        List<Stop> stops = new ArrayList<>();
        BigDecimal miles = BigDecimal.ZERO;
        Aboard aboard = Aboard.NOTHING;
        Set<String> blocks = new LinkedHashSet<>();
        for (int i = 0; i < route.size(); i++) {
            if (i > 0) {
                miles = miles.add(Objects.requireNonNull(railroad.link(route.get(i - 1), route.get(i)))
                        .miles());
            }
            List<String> setOut = setOutAt(i).stream().map(Block::id).toList();
            List<String> pickedUp = pickedUpAt(i).stream().map(Block::id).toList();
            setOut.forEach(blocks::remove);
            blocks.addAll(pickedUp);
            aboard = aboard.plus(setOutAt(i), -1).plus(pickedUpAt(i), 1);
            stops.add(new Stop(
                    route.get(i),
                    miles,
                    isWorkEvent(i),
                    setOut,
                    pickedUp,
                    List.copyOf(blocks),
                    aboard.cars(),
                    aboard.feet(),
                    aboard.tons()));
        }
        return stops;
    }

    private String excess(int position, BigDecimal amount, String unit, BigDecimal limit) {
        return "Train " + train.id() + " carries " + amount.toPlainString() + " " + unit + " from "
                + train.route().get(position) + " to " + train.route().get(position + 1) + "; the limit is "
                + limit.toPlainString() + ".";
    }

    private record Aboard(int blocks, long cars, BigDecimal feet, BigDecimal tons) {
        static final Aboard NOTHING = new Aboard(0, 0, BigDecimal.ZERO, BigDecimal.ZERO);

        Aboard plus(List<Block> changed, int sign) {
            BigDecimal factor = BigDecimal.valueOf(sign);
            Aboard sum = this;
            for (Block block : changed) {
                sum = new Aboard(
                        sum.blocks + sign,
                        sum.cars + (long) sign * block.cars(),
                        sum.feet.add(block.lengthFeet().multiply(factor)),
                        sum.tons.add(block.weightTons().multiply(factor)));
            }
            return sum;
        }
    }

    String pointer() {
        return pointer;
    }
}
