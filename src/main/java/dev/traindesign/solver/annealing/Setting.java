package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.Objects;

/** What every thread of one search works from. */
record Setting(Problem problem, EarlierTrains earlier, CostScale scale, Parameters parameters) {
    private static final double MOVES_PER_BLOCK = 150;

    static Setting of(Problem problem, Parameters parameters, Start start) {
        BigDecimal penalty = Objects.requireNonNullElse(parameters.changePenalty(), BigDecimal.ZERO);
        return new Setting(problem, EarlierTrains.of(problem, start, penalty), CostScale.of(problem), parameters);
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
        return 2000 + MOVES_PER_BLOCK * problem.blocks.size();
    }
}
