package dev.traindesign.solver;

import java.math.BigDecimal;
import java.time.Duration;

/**
 * How far a search has come.
 *
 * @param fraction from 0 to 1, counting an interrupted run's share too
 * @param bestCost the best plan's cost, without the change penalty. The best plan is the one with the least sum of both
 * @param changeCost the change penalty that the best plan draws
 */
public record Progress(
        double fraction, long iterations, Duration elapsed, BigDecimal bestCost, BigDecimal changeCost) {}
