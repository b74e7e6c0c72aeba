package dev.traindesign.solver.annealing.internal.anneal;

import static dev.traindesign.solver.annealing.internal.anneal.CoolingParameters.TUNED;

import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.annealing.internal.problem.CostScale;
import dev.traindesign.solver.annealing.internal.problem.EarlierTrains;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.math.BigDecimal;
import java.util.Objects;

/** What every thread of one search works from. */
public record SearchContext(Problem problem, EarlierTrains earlier, CostScale scale, Parameters parameters) {
    public static SearchContext of(Problem problem, Parameters parameters, Start start) {
        BigDecimal penalty = Objects.requireNonNullElse(parameters.changePenalty(), BigDecimal.ZERO);
        return new SearchContext(problem, EarlierTrains.of(problem, start, penalty), CostScale.of(problem), parameters);
    }

    public Draft newDraft() {
        return new Draft(problem, earlier);
    }

    public Cooling newCooling() {
        return new Cooling(scale, problem.prices, parameters, earlier);
    }

    /** One of the independent streams of random numbers that the seed gives. */
    public long seed(long stream) {
        return Rng.mix(Rng.mix(parameters.seed()) + stream);
    }

    /** Enough to cool one plan. More does less for it than trials with other plans do. */
    public double movesToAnneal() {
        return 2000 + TUNED.movesPerBlock() * problem.blocks.size();
    }
}
