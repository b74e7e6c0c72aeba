package dev.traindesign.service.jobs.internal.store;

import java.math.BigDecimal;
import java.util.List;

/** A verified solution, ready to be stored, and the costs that led to it in this run. */
public record Checkpoint(
        String solution,
        BigDecimal cost,
        BigDecimal changeCost,
        BigDecimal lowerBound,
        BigDecimal undeliverableCost,
        List<CostPoint> costOverTime) {}
