package dev.traindesign.bound;

import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.ShortestPaths;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The bound σ of Alonso-Pecina and Romero (2017, Section 5.3), by term. It assumes that every block with both ends on
 * a crew segment is carried, and counts work events even where a train could start or end, so it serves to compare
 * with the literature and is no proof.
 *
 * @param carTravel σ1: every block over its shortest path
 * @param trainStarts σ2: the fewest trains that hold the blocks
 * @param trainTravel σ3: each of those trains runs as far as its longest block
 * @param workEvents σ4: the stops at stations that lie on a crew segment and end none
 * @param missedCars σ5: the blocks that no train can reach, which the other terms leave out
 */
public record PaperBound(
        BigDecimal carTravel,
        BigDecimal trainStarts,
        BigDecimal trainTravel,
        BigDecimal workEvents,
        BigDecimal missedCars) {

    public PaperBound {
        carTravel = Decimals.plain(carTravel);
        trainStarts = Decimals.plain(trainStarts);
        trainTravel = Decimals.plain(trainTravel);
        workEvents = Decimals.plain(workEvents);
        missedCars = Decimals.plain(missedCars);
    }

    public static PaperBound of(Instance instance) {
        Network network = new Network(instance);
        CrewPaths crews = new CrewPaths(network);
        int blocksPerTrain = instance.limits().blocksPerTrain();
        long[] miles = shortestMiles(network);

        List<Long> carriedMiles = new ArrayList<>();
        int[] handled = new int[network.stationCount()];
        BigDecimal carMiles = BigDecimal.ZERO;
        long missedCars = 0;
        for (int block = 0; block < network.blockCount(); block++) {
            int origin = network.origin(block);
            int destination = network.destination(block);
            if (origin == destination) {
                continue;
            }
            if (blocksPerTrain == 0
                    || miles[block] == ShortestPaths.UNREACHABLE
                    || !isCrewed(network, crews, origin)
                    || !isCrewed(network, crews, destination)) {
                missedCars += network.cars(block);
                continue;
            }
            carriedMiles.add(miles[block]);
            carMiles = carMiles.add(times(Network.decimal(miles[block]), network.cars(block)));
            handled[origin]++;
            handled[destination]++;
        }

        carriedMiles.sort(Comparator.reverseOrder());
        BigDecimal trainMiles = BigDecimal.ZERO;
        for (long i = 0; i < carriedMiles.size(); i += blocksPerTrain) {
            trainMiles = trainMiles.add(Network.decimal(carriedMiles.get((int) i)));
        }
        for (int direction = 0; direction < crews.directionCount(); direction++) {
            handled[crews.start(direction)] = 0;
        }
        long stops = Arrays.stream(handled)
                .mapToLong(blocks -> trainsFor(blocks, blocksPerTrain))
                .sum();

        UnitCosts costs = instance.costs();
        return new PaperBound(
                costs.carMile().multiply(carMiles),
                times(costs.trainStart(), trainsFor(carriedMiles.size(), blocksPerTrain)),
                costs.trainMile().multiply(trainMiles),
                times(costs.workEvent(), stops),
                times(costs.missedCar(), missedCars));
    }

    public BigDecimal total() {
        return Decimals.plain(
                carTravel.add(trainStarts).add(trainTravel).add(workEvents).add(missedCars));
    }

    /** Each block's shortest miles over all links, with one search for each origin. */
    private static long[] shortestMiles(Network network) {
        long[] miles = new long[network.blockCount()];
        ShortestPaths paths = new ShortestPaths(network);
        Map<Integer, List<Integer>> byOrigin =
                IntStream.range(0, miles.length).boxed().collect(Collectors.groupingBy(network::origin));
        byOrigin.forEach((origin, blocks) -> {
            if (blocks.size() == 1) {
                paths.search(origin, network.destination(blocks.get(0)), arc -> true);
            } else {
                paths.searchFrom(origin, arc -> true);
            }
            blocks.forEach(block -> miles[block] = paths.milesTo(network.destination(block)));
        });
        return miles;
    }

    private static boolean isCrewed(Network network, CrewPaths crews, int station) {
        return Arrays.stream(network.arcsFrom(station)).anyMatch(crews::isCrewed);
    }

    private static long trainsFor(int blocks, int blocksPerTrain) {
        return blocks == 0 ? 0 : (blocks - 1) / blocksPerTrain + 1L;
    }

    private static BigDecimal times(BigDecimal amount, long count) {
        return amount.multiply(BigDecimal.valueOf(count));
    }
}
