package dev.traindesign.solver.paper;

import dev.traindesign.solver.Parameters;
import java.util.Objects;

/** Algorithm 1's temperatures and its counter k, which returns to zero at each new best plan. */
final class Cooling {
    private final double initialTemperature;
    private final double factor;
    private final int cycleLength;
    private final double finalTemperature;
    private final double cycles;
    private long cycle;
    private double temperature;
    private long sinceBest;

    /** @param progress the share of the temperatures that an interrupted run had passed */
    Cooling(Parameters parameters, double progress) {
        initialTemperature =
                Objects.requireNonNullElse(parameters.initialTemperature(), PaperSolver.INITIAL_TEMPERATURE);
        finalTemperature = Objects.requireNonNullElse(parameters.finalTemperature(), PaperSolver.FINAL_TEMPERATURE);
        factor = Objects.requireNonNullElse(parameters.coolingFactor(), PaperSolver.COOLING_FACTOR);
        cycleLength = Objects.requireNonNullElse(parameters.cycleLength(), PaperSolver.CYCLE_LENGTH);
        double steps = StrictMath.log(finalTemperature / initialTemperature) / StrictMath.log(factor);
        cycles = Math.max(1, Math.floor(steps) + 1);
        begin(Math.round(progress * cycles));
    }

    private void begin(long next) {
        cycle = next;
        temperature = initialTemperature * StrictMath.pow(factor, (double) cycle);
        sinceBest = 0;
    }

    boolean isFrozen() {
        return temperature < finalTemperature;
    }

    /** In money. */
    double temperature() {
        return temperature;
    }

    double fraction() {
        return Math.min(1, (double) cycle / cycles);
    }

    void countIteration(boolean newBest) {
        sinceBest = newBest ? 0 : sinceBest + 1;
        if (sinceBest > cycleLength) {
            begin(cycle + 1);
        }
    }
}
