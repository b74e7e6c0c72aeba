package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.Objects;

/** What every thread of one search works from. */
record Setting(Problem problem, EarlierTrains earlier, CostScale scale, Parameters parameters) {
    static Setting of(Problem problem, Parameters parameters, Start start) {
        BigDecimal asked = Objects.requireNonNullElse(parameters.changePenalty(), BigDecimal.ZERO);
        // Capped, so that the penalty on every train together stays within a long.
        long trains = 1L + start.earlierTrains().size() + 8L * problem.network.blockCount();
        long penalty =
                start.earlierTrains().isEmpty() ? 0 : Math.min(problem.prices.scaled(asked), (1L << 56) / trains);
        return new Setting(
                problem,
                EarlierTrains.of(problem.network, start.earlierTrains(), penalty),
                CostScale.of(problem),
                parameters);
    }

    Draft newDraft() {
        return new Draft(problem, earlier);
    }

    Cooling newCooling() {
        return new Cooling(scale, problem.prices, parameters, earlier);
    }

    /** One of the independent streams of random numbers that the seed gives. */
    long seed(long stream) {
        return Rng.mix(Rng.mix(parameters.seed()) + stream);
    }

    /** Enough to cool one plan. More does less for it than trials with other plans do. */
    double movesToAnneal() {
        return 2000 + 70 * problem.blocks.size();
    }
}
