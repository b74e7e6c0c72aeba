package dev.traindesign.evaluation.internal.repair;

import dev.traindesign.evaluation.internal.audit.Counts;
import dev.traindesign.evaluation.internal.audit.Railroad;
import dev.traindesign.evaluation.internal.audit.Yards;
import dev.traindesign.model.Block;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Train;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** What a feasible train, and the yards that work it, can still take. */
final class TrainRoom {
    private final Train train;
    private final Limits limits;
    private final Yards yards;
    private final BigDecimal[] feetLeft;
    private final BigDecimal[] tonsLeft;
    private final int[] aboard;
    private final int[] handled;
    private int rides;
    private int workEvents;

    TrainRoom(Train train, Railroad railroad, Yards yards) {
        this.train = train;
        this.yards = yards;
        limits = railroad.limits();
        List<String> route = train.route();
        List<Link> links = IntStream.range(1, route.size())
                .mapToObj(i -> Objects.requireNonNull(railroad.link(route.get(i - 1), route.get(i))))
                .toList();
        feetLeft = links.stream().map(Link::maxLengthFeet).toArray(BigDecimal[]::new);
        tonsLeft = IntStream.range(0, links.size())
                .mapToObj(i -> links.get(i).maxWeightTonsFrom(route.get(i)))
                .toArray(BigDecimal[]::new);
        aboard = new int[links.size()];
        handled = new int[route.size()];
    }

    Train train() {
        return train;
    }

    /** Adds the ride, fit or not, and says which limit it breaks. */
    Optional<String> add(Block block, Ride ride, boolean swap) {
        change(block, ride, swap, 1);
        String name = "train " + train.id();
        boolean atOnce = limits.blocksCounted() == Limits.BlocksCounted.AT_ONCE;
        for (int i = ride.pickupIndex(); i < ride.setOutIndex(); i++) {
            if (feetLeft[i].signum() < 0 || tonsLeft[i].signum() < 0) {
                return Optional.of(name + " would be too " + (feetLeft[i].signum() < 0 ? "long" : "heavy") + " from "
                        + train.route().get(i) + " to " + train.route().get(i + 1));
            }
            if ((atOnce ? aboard[i] : rides) > limits.blocksPerTrain()) {
                return Optional.of(name + " would pass its limit of " + Counts.of(limits.blocksPerTrain(), "block"));
            }
        }
        if (workEvents > limits.workEventsPerTrain()) {
            return Optional.of(
                    name + " would pass its limit of " + Counts.of(limits.workEventsPerTrain(), "work event"));
        }
        return overfull(train.route().get(ride.pickupIndex()))
                .or(() -> overfull(train.route().get(ride.setOutIndex())));
    }

    private Optional<String> overfull(String station) {
        return yards.trainsWorkedLimitPassed(station, 0)
                .map(most -> "maxTrainsWorked of " + most)
                .or(() -> yards.swappedCarsLimitPassed(station, 0).map(most -> "maxSwappedCars of " + most))
                .map(limit -> station + " would pass its " + limit);
    }

    void remove(Block block, Ride ride, boolean swap) {
        change(block, ride, swap, -1);
    }

    private void change(Block block, Ride ride, boolean swap, int sign) {
        BigDecimal feet = sign > 0 ? block.lengthFeet() : block.lengthFeet().negate();
        BigDecimal tons = sign > 0 ? block.weightTons() : block.weightTons().negate();
        for (int i = ride.pickupIndex(); i < ride.setOutIndex(); i++) {
            feetLeft[i] = feetLeft[i].subtract(feet);
            tonsLeft[i] = tonsLeft[i].subtract(tons);
            aboard[i] += sign;
        }
        rides += sign;
        if (swap) {
            yards.swap(train.route().get(ride.pickupIndex()), sign * block.cars());
        }
        for (int position : List.of(ride.pickupIndex(), ride.setOutIndex())) {
            if (position > 0 && position < handled.length - 1) {
                int events = Integer.signum(handled[position] + sign) - Integer.signum(handled[position]);
                workEvents += events;
                yards.work(train.route().get(position), events);
                handled[position] += sign;
            }
        }
    }
}
