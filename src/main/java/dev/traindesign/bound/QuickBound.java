package dev.traindesign.bound;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.Dijkstra;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A proven bound that is there at once. Each block pays the lesser of missing it and of its car miles over the
 * shortest crewed path, plus its share of a full train's miles and start.
 */
public final class QuickBound {
    /** The stations that all searches together may settle. It keeps the largest instances under a second or so. */
    private static final int EFFORT = 4_000_000;

    private QuickBound() {}

    public static BigDecimal of(Instance instance) {
        Network network = new Network(instance);
        return of(network, new CrewPaths(network), EFFORT);
    }

    static BigDecimal of(Network network, CrewPaths crews) {
        return of(network, crews, EFFORT);
    }

    static BigDecimal of(Network network, CrewPaths crews, int effort) {
        Instance instance = network.instance();
        UnitCosts costs = instance.costs();
        Limits limits = instance.limits();
        // Counted at once, a train may carry any number of blocks, but it picks up only a trainload at each stop.
        BigDecimal pickup = limits.blocksCounted() == Limits.BlocksCounted.WHOLE_ROUTE
                ? costs.trainStart()
                : costs.trainStart().min(costs.workEvent());
        BigDecimal trainload = BigDecimal.valueOf(Math.max(1, Math.min(limits.blocksPerTrain(), network.blockCount())));
        long[] miles = leastMiles(network, crews, effort);
        BigDecimal carMile = leastPerMile(network, costs.carMile(), Prices::carTravel);
        BigDecimal trainMile = leastPerMile(network, costs.trainMile(), Prices::trainTravel);

        // The sum is kept times the trainload, so that it is exact.
        BigDecimal sum = BigDecimal.ZERO;
        for (int block = 0; block < miles.length; block++) {
            if (network.origin(block) == network.destination(block)) {
                continue;
            }
            BigDecimal cars = BigDecimal.valueOf(network.cars(block)).multiply(trainload);
            BigDecimal least =
                    instance.missedCarCost(instance.blocks().get(block)).multiply(cars);
            if (miles[block] != Dijkstra.UNREACHABLE) {
                BigDecimal perMile = carMile.multiply(cars).add(trainMile);
                least = least.min(
                        perMile.multiply(Network.decimal(miles[block])).add(pickup));
            }
            sum = sum.add(least);
        }
        return Decimals.plain(sum.divide(trainload, Math.max(2, sum.scale()), RoundingMode.FLOOR));
    }

    /** On a timed instance a mile costs its hours too, at the speed of the fastest link. */
    private static BigDecimal leastPerMile(
            Network network, BigDecimal untimed, BiFunction<Prices, Integer, Long> ofArc) {
        if (network.instance().timing() == null) {
            return untimed;
        }
        Prices prices = new Prices(network.instance());
        return IntStream.range(0, network.arcCount())
                .mapToObj(arc -> prices.decimal(ofArc.apply(prices, arc))
                        .divide(Network.decimal(network.miles(arc)), 4, RoundingMode.FLOOR))
                .min(BigDecimal::compareTo)
                .orElse(untimed)
                .max(untimed);
    }

    /** No more than the miles that each block must ride; unreachable if it cannot be carried. */
    private static long[] leastMiles(Network network, CrewPaths crews, int effort) {
        long[] miles = new long[network.blockCount()];
        Arrays.fill(miles, Dijkstra.UNREACHABLE);
        Map<Integer, List<Integer>> byOrigin = IntStream.range(0, miles.length)
                .filter(block ->
                        network.instance().limits().blocksPerTrain() > 0 && canLeaveAndArrive(network, crews, block))
                .boxed()
                .collect(Collectors.groupingBy(network::origin, TreeMap::new, Collectors.toList()));
        Dijkstra search = new Dijkstra(network);
        IntToLongFunction length = arc -> crews.isCrewed(arc) ? network.miles(arc) : Dijkstra.UNREACHABLE;
        int originsLeft = byOrigin.size();
        long effortLeft = effort;
        for (Map.Entry<Integer, List<Integer>> group : byOrigin.entrySet()) {
            long keptForOthers = effortLeft - effortLeft / originsLeft--;
            search.start(group.getKey());
            for (int block : group.getValue()) {
                int destination = network.destination(block);
                while (effortLeft > keptForOthers && search.radius() < search.distanceTo(destination)) {
                    effortLeft -= search.advance(length) ? 1 : 0;
                }
                miles[block] = Math.min(search.radius(), search.distanceTo(destination));
            }
        }
        return miles;
    }

    private static boolean canLeaveAndArrive(Network network, CrewPaths crews, int block) {
        IntPredicate usable = arc -> crews.isCrewed(arc) && network.fits(block, arc);
        return Arrays.stream(network.arcsFrom(network.origin(block))).anyMatch(usable)
                && Arrays.stream(network.arcsFrom(network.destination(block)))
                        .map(Network::opposite)
                        .anyMatch(usable);
    }
}
