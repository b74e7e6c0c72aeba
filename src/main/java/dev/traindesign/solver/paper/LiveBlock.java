package dev.traindesign.solver.paper;

import dev.traindesign.model.Block;
import dev.traindesign.model.Decimals;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.List;

/** A block during the search. Only {@link LivePlan} changes its rides. */
final class LiveBlock {
    final int origin;
    final int destination;
    final int cars;
    final long feet;
    final long tons;
    final long missedCost;

    /** The paper's ξ, or empty if no train can carry the block or Step 1.1 has not come to it. */
    int[] shortestPath = new int[0];

    List<LiveRide> rides = List.of();

    LiveBlock(Territory territory, Block block) {
        origin = territory.network.station(block.origin());
        destination = territory.network.station(block.destination());
        cars = block.cars();
        feet = block.lengthFeet().movePointRight(Decimals.MAX_PLACES).longValueExact();
        tons = block.weightTons().movePointRight(Decimals.MAX_PLACES).longValueExact();
        BigDecimal missedCar = territory.network.instance().costs().missedCar();
        missedCost = origin == destination ? 0 : territory.prices.scaled(missedCar.multiply(BigDecimal.valueOf(cars)));
    }

    boolean fits(Network network, int arc) {
        return feet <= network.maxFeet(arc) && tons <= network.maxTons(arc);
    }
}
