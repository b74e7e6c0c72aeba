package dev.traindesign.service.jobs;

import java.math.BigDecimal;
import java.util.List;

/** A verified solution, ready to be stored, and the costs that led to it in this run. */
record Checkpoint(
        String solution, BigDecimal cost, BigDecimal changeCost, BigDecimal lowerBound, List<CostPoint> costOverTime) {}
