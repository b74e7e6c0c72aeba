package dev.traindesign.model;

import java.math.BigDecimal;

/** The price of one of each thing that a plan pays for. Swaps are priced by their station. */
public record UnitCosts(
        BigDecimal trainStart,
        BigDecimal trainMile,
        BigDecimal workEvent,
        BigDecimal carMile,
        BigDecimal crewImbalance,
        BigDecimal trainImbalance,
        BigDecimal missedCar) {
    public UnitCosts {
        trainStart = Decimals.plain(trainStart);
        trainMile = Decimals.plain(trainMile);
        workEvent = Decimals.plain(workEvent);
        carMile = Decimals.plain(carMile);
        crewImbalance = Decimals.plain(crewImbalance);
        trainImbalance = Decimals.plain(trainImbalance);
        missedCar = Decimals.plain(missedCar);
    }
}
