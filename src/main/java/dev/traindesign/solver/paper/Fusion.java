package dev.traindesign.solver.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** The paper's FUSION: four operations in order, each repeated for as long as it lowers the cost within the limits. */
final class Fusion {
    private final LivePlan plan;
    private final BalancingTrains balancingTrains;
    private final BooleanSupplier mustEnd;

    Fusion(Territory territory, LivePlan plan, NewTrains newTrains, BooleanSupplier mustEnd) {
        this.plan = plan;
        this.mustEnd = mustEnd;
        balancingTrains = new BalancingTrains(territory, plan, newTrains);
    }

    void run() {
        mergeIdenticalTrains();
        addBalancingTrains();
        joinTrainsEndToStart();
        absorbContainedTrains();
    }

    /** Operation 1. */
    void mergeIdenticalTrains() {
        exhaust(train -> passToAnother(train, true));
    }

    /** Operation 2. */
    void addBalancingTrains() {
        exhaust(train ->
                balancingTrains.from(train.lastStation()).anyMatch(empty -> keepIfCheaper(() -> plan.add(empty))));
    }

    /** Operation 3. */
    void joinTrainsEndToStart() {
        exhaust(this::joinToAnother);
    }

    /** Operation 4. */
    void absorbContainedTrains() {
        exhaust(train -> passToAnother(train, false));
    }

    private void exhaust(Predicate<LiveTrain> operation) {
        for (boolean lowered = true; lowered; ) {
            lowered = false;
            for (LiveTrain train : List.copyOf(plan.trains())) {
                if (mustEnd.getAsBoolean()) {
                    return;
                }
                lowered |= train.inPlan() && operation.test(train);
            }
        }
    }

    private boolean passToAnother(LiveTrain train, boolean identical) {
        int length = train.arcs.length;
        for (LivePlan.Departure departure : List.copyOf(plan.departuresFrom(train.firstStation()))) {
            LiveTrain other = departure.train();
            int offset = departure.position();
            if (other != train
                    && (identical ? other.arcs.length == length : other.arcs.length > length)
                    && offset + length <= other.arcs.length
                    && Arrays.equals(train.arcs, 0, length, other.arcs, offset, offset + length)
                    && keepIfCheaper(() -> replace(List.of(train), other, offset))) {
                return true;
            }
        }
        return false;
    }

    private boolean joinToAnother(LiveTrain train) {
        for (LivePlan.Departure departure : List.copyOf(plan.departuresFrom(train.lastStation()))) {
            LiveTrain next = departure.train();
            if (next != train
                    && departure.position() == 0
                    && keepIfCheaper(() -> replace(List.of(train, next), train.followedBy(next), 0))) {
                return true;
            }
        }
        return false;
    }

    /** Eliminates the trains, whose routes lie end to end along the heir's from the offset, and passes their blocks. */
    private boolean replace(List<LiveTrain> eliminated, LiveTrain heir, int offset) {
        Map<LiveTrain, Integer> offsets = new HashMap<>();
        Map<LiveBlock, List<LiveRide>> passed = new LinkedHashMap<>();
        int next = offset;
        for (LiveTrain train : eliminated) {
            offsets.put(train, next);
            next += train.arcs.length;
        }
        for (LiveTrain train : eliminated) {
            train.riders.forEach(block -> passed.put(block, moved(block.rides, offsets, heir)));
        }
        passed.keySet().forEach(plan::unload);
        eliminated.forEach(plan::remove);
        return (heir.inPlan() || plan.add(heir))
                && passed.entrySet().stream().allMatch(entry -> plan.carry(entry.getKey(), entry.getValue()));
    }

    /** Rides that now meet on one train become one ride, which saves the swap. */
    private static List<LiveRide> moved(List<LiveRide> rides, Map<LiveTrain, Integer> offsets, LiveTrain heir) {
        List<LiveRide> moved = new ArrayList<>();
        for (LiveRide old : rides) {
            Integer offset = offsets.get(old.train());
            LiveRide ride = offset == null ? old : new LiveRide(heir, old.pickup() + offset, old.setOut() + offset);
            int last = moved.size() - 1;
            if (last >= 0
                    && moved.get(last).train() == ride.train()
                    && moved.get(last).setOut() == ride.pickup()) {
                moved.set(last, new LiveRide(ride.train(), moved.get(last).pickup(), ride.setOut()));
            } else {
                moved.add(ride);
            }
        }
        return moved;
    }

    private boolean keepIfCheaper(BooleanSupplier change) {
        long before = plan.cost();
        if (change.getAsBoolean() && plan.cost() < before) {
            plan.commit();
            return true;
        }
        plan.rollBack();
        return false;
    }
}
