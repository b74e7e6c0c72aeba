package dev.traindesign.solver;

import dev.traindesign.model.Solution;
import java.time.Duration;

/**
 * What {@link TrainDesigner} found, and how its search ended.
 *
 * @param solution the best plan, checked and priced by the evaluator, with its lower bound
 * @param elapsed the time that the search took
 */
public record SolveResult(Solution solution, StopReason stopReason, long iterations, Duration elapsed) {}
