package dev.traindesign.solver.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The paper's FUSION: four operations in order, each repeated for as long as it lowers the cost within the limits. Of an
 * operation's possibilities, those that save most go first.
 */
final class Fusion {
    /** One use of an operation: the trains that it eliminates, and the train that takes their blocks. */
    private record Change(List<LiveTrain> eliminated, LiveTrain heir, int offset) {}

    /** The best change for a train, as the plan stood when it was priced. */
    private record Offer(LiveTrain train, Change change, long saving) {}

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
        exhaust(train -> passesToAnother(train, true));
    }

    /** Operation 2. */
    void addBalancingTrains() {
        exhaust(train -> balancingTrains
                .from(train.lastStation())
                .map(empty -> new Change(List.of(), empty, 0))
                .filter(change -> saving(change) > 0)
                .limit(1));
    }

    /** Operation 3. */
    void joinTrainsEndToStart() {
        exhaust(train -> List.copyOf(plan.departuresFrom(train.lastStation())).stream()
                .filter(departure -> departure.train() != train && departure.position() == 0)
                .map(next -> new Change(List.of(train, next.train()), train.followedBy(next.train()), 0)));
    }

    /** Operation 4. */
    void absorbContainedTrains() {
        exhaust(train -> passesToAnother(train, false));
    }

    private Stream<Change> passesToAnother(LiveTrain train, boolean identical) {
        int length = train.arcs.length;
        return List.copyOf(plan.departuresFrom(train.firstStation())).stream()
                .filter(departure -> {
                    int[] arcs = departure.train().arcs;
                    int offset = departure.position();
                    return departure.train() != train
                            && (identical ? arcs.length == length : arcs.length > length)
                            && offset + length <= arcs.length
                            && Arrays.equals(train.arcs, 0, length, arcs, offset, offset + length);
                })
                .map(departure -> new Change(List.of(train), departure.train(), departure.position()));
    }

    private void exhaust(Function<LiveTrain, Stream<Change>> operation) {
        PriorityQueue<Offer> offers =
                new PriorityQueue<>(Comparator.comparingLong(Offer::saving).reversed());
        for (long before = Long.MAX_VALUE; plan.cost() < before; ) {
            before = plan.cost();
            List.copyOf(plan.trains())
                    .forEach(train -> bestOffer(train, operation).ifPresent(offers::add));
            while (!offers.isEmpty()) {
                Offer stale = offers.remove();
                // Earlier changes may have lessened the saving. The train then waits its turn again.
                Offer offer = bestOffer(stale.train, operation).orElse(null);
                if (offer != null && offer.saving < stale.saving) {
                    offers.add(offer);
                } else if (offer != null) {
                    make(offer.change);
                    plan.commit();
                    bestOffer(offer.change.heir, operation).ifPresent(offers::add);
                }
            }
        }
    }

    private Optional<Offer> bestOffer(LiveTrain train, Function<LiveTrain, Stream<Change>> operation) {
        if (!train.inPlan() || mustEnd.getAsBoolean()) {
            return Optional.empty();
        }
        return operation
                .apply(train)
                .takeWhile(change -> !mustEnd.getAsBoolean())
                .map(change -> new Offer(train, change, saving(change)))
                .filter(offer -> offer.saving > 0)
                .max(Comparator.comparingLong(Offer::saving));
    }

    /** Zero if the change breaks a limit. The plan is left as it was. */
    private long saving(Change change) {
        long before = plan.cost();
        long saving = make(change) ? before - plan.cost() : 0;
        plan.rollBack();
        return saving;
    }

    /** The routes of the eliminated trains lie end to end along the heir's, from the offset. */
    private boolean make(Change change) {
        List<LiveTrain> eliminated = change.eliminated;
        LiveTrain heir = change.heir;
        Map<LiveTrain, Integer> offsets = new HashMap<>();
        Map<LiveBlock, List<LiveRide>> passed = new LinkedHashMap<>();
        int next = change.offset;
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
}
