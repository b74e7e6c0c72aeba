package dev.traindesign.solver;

import dev.traindesign.model.Plan;
import java.time.Duration;

/** The best plan that a search found. It is feasible. */
public record SearchResult(Plan plan, StopReason stopReason, long iterations, Duration elapsed) {}
