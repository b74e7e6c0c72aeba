package dev.traindesign.model;

import dev.traindesign.model.timing.TimeCost;
import java.math.BigDecimal;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan's cost, by component. Only a timed plan has a cost of time. */
public record Cost(
        BigDecimal trainStarts,
        BigDecimal trainTravel,
        BigDecimal workEvents,
        BigDecimal carTravel,
        BigDecimal blockSwaps,
        BigDecimal crewImbalance,
        BigDecimal trainImbalance,
        BigDecimal missedCars,
        @Nullable TimeCost time) {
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

    public Cost(
            BigDecimal trainStarts,
            BigDecimal trainTravel,
            BigDecimal workEvents,
            BigDecimal carTravel,
            BigDecimal blockSwaps,
            BigDecimal crewImbalance,
            BigDecimal trainImbalance,
            BigDecimal missedCars) {
        this(
                trainStarts,
                trainTravel,
                workEvents,
                carTravel,
                blockSwaps,
                crewImbalance,
                trainImbalance,
                missedCars,
                null);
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
                .reduce(time == null ? BigDecimal.ZERO : time.total(), BigDecimal::add));
    }
}
