package dev.traindesign.solver.paper;

import dev.traindesign.network.MinHeap;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The empty trains of FUSION's second operation, from a station where too many end to one where too many start. */
final class BalancingTrains {
    /**
     * A chain of legs, given by the first slot of each.
     *
     * @param cost train miles and the change in crew imbalance
     * @param rank the same, but with no leg below zero, as Dijkstra's search needs
     */
    private record Chain(
            int station,
            int slot,
            long cost,
            long rank,
            @Nullable Chain before) {}

    private final Territory territory;
    private final LivePlan plan;
    private final NewTrains newTrains;
    private final long[] travelCosts;

    BalancingTrains(Territory territory, LivePlan plan, NewTrains newTrains) {
        this.territory = territory;
        this.plan = plan;
        this.newTrains = newTrains;
        travelCosts = new long[territory.crews.directionCount()];
        Arrays.fill(travelCosts, -1);
    }

    /** One train to each station that lacks one, if it promises a saving; the cheapest first. */
    Stream<LiveTrain> from(int station) {
        if (plan.trainBalance(station) >= 0) {
            return Stream.empty();
        }
        Prices prices = territory.prices;
        long gain = 2 * prices.trainImbalance() - prices.trainStart();
        return cheapestChains(station).stream()
                .filter(chain -> plan.trainBalance(chain.station) > 0 && chain.cost < gain)
                .sorted(Comparator.comparingLong(Chain::cost))
                .map(this::train);
    }

    private List<Chain> cheapestChains(int source) {
        List<Chain> offered = new ArrayList<>(List.of(new Chain(source, -1, 0, 0, null)));
        List<Chain> cheapest = new ArrayList<>();
        BitSet reached = new BitSet();
        MinHeap queue = new MinHeap();
        queue.add(0, 0);
        while (!queue.isEmpty()) {
            Chain chain = offered.get(queue.removeLeast());
            if (reached.get(chain.station)) {
                continue;
            }
            reached.set(chain.station);
            cheapest.add(chain);
            for (int arc : territory.network.arcsFrom(chain.station)) {
                for (int slot : territory.slotsOn(arc)) {
                    int end = territory.crews.end(territory.direction(slot));
                    if (territory.startsLeg(slot) && !reached.get(end) && newTrains.isOpen(slot)) {
                        long cost = legCost(territory.direction(slot));
                        Chain longer = new Chain(end, slot, chain.cost + cost, chain.rank + Math.max(0, cost), chain);
                        queue.add(longer.rank, offered.size());
                        offered.add(longer);
                    }
                }
            }
        }
        return cheapest;
    }

    private long legCost(int direction) {
        if (travelCosts[direction] < 0) {
            BigDecimal trainMile = territory.network.instance().costs().trainMile();
            travelCosts[direction] = territory.prices.scaled(
                    Network.decimal(territory.crews.miles(direction)).multiply(trainMile));
        }
        return travelCosts[direction] + (plan.lacksLeg(direction) ? -1 : 1) * territory.prices.crewImbalance();
    }

    private LiveTrain train(Chain whole) {
        Deque<Integer> firstSlots = new ArrayDeque<>();
        for (Chain chain = whole; chain.before != null; chain = chain.before) {
            firstSlots.addFirst(chain.slot);
        }
        Deque<Integer> route = new ArrayDeque<>();
        for (int slot : firstSlots) {
            route.addLast(slot);
            newTrains.finishLeg(route);
        }
        return newTrains.rideOver(route).train();
    }
}
