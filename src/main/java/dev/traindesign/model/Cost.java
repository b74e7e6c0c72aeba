package dev.traindesign.model;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** A plan's cost, by component. */
public record Cost(
        BigDecimal trainStarts,
        BigDecimal trainTravel,
        BigDecimal workEvents,
        BigDecimal carTravel,
        BigDecimal blockSwaps,
        BigDecimal crewImbalance,
        BigDecimal trainImbalance,
        BigDecimal missedCars) {
    public Cost {
        trainStarts = Decimals.plain(trainStarts);
        trainTravel = Decimals.plain(trainTravel);
        workEvents = Decimals.plain(workEvents);
        carTravel = Decimals.plain(carTravel);
        blockSwaps = Decimals.plain(blockSwaps);
        crewImbalance = Decimals.plain(crewImbalance);
        trainImbalance = Decimals.plain(trainImbalance);
        missedCars = Decimals.plain(missedCars);
    }

    public BigDecimal total() {
        return Decimals.plain(Stream.of(
                        trainStarts,
                        trainTravel,
                        workEvents,
                        carTravel,
                        blockSwaps,
                        crewImbalance,
                        trainImbalance,
                        missedCars)
                .reduce(BigDecimal.ZERO, BigDecimal::add));
    }
}
