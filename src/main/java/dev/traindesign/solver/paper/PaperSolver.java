package dev.traindesign.solver.paper;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.LongSupplier;

/** The paper's algorithm. It runs on one thread, and knows neither pinned trains nor a change penalty. */
public final class PaperSolver implements Solver {
    public static final double INITIAL_TEMPERATURE = 30_000;
    public static final double FINAL_TEMPERATURE = 1;
    public static final double COOLING_FACTOR = 0.9;
    public static final int CYCLE_LENGTH = 1_000;

    private final LongSupplier nanoClock;

    public PaperSolver() {
        this(System::nanoTime);
    }

    PaperSolver(LongSupplier nanoClock) {
        this.nanoClock = nanoClock;
    }

    /** The most memory that a search keeps distances in. */
    public static long distanceBytes(int stations) {
        return Long.BYTES * Math.min((long) stations * stations, Distances.MOST_REMEMBERED);
    }

    /** Throws an {@link InvalidInputException} if the instance goes beyond the competition's problem. */
    public static void requireCompetitionRules(Instance instance) {
        List<String> unknown = instance.ownRules();
        if (!unknown.isEmpty()) {
            throw new InvalidInputException(new Fault(
                    Place.ofParameter("algorithm"),
                    Algorithm.PAPER.id(),
                    "The paper's algorithm knows only the competition's problem, and this instance has "
                            + String.join(", ", unknown) + ".",
                    "Use annealing, or take those fields out of the instance."));
        }
    }

    @Override
    public SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor) {
        requireCompetitionRules(instance);
        BigDecimal penalty = parameters.changePenalty();
        if (!start.pinnedTrains().isEmpty() || (penalty != null && penalty.signum() != 0)) {
            throw new IllegalArgumentException(
                    "The algorithm paper takes no pinned trains and no change penalty. Use annealing.");
        }
        Budget budget = new Budget(parameters, monitor, nanoClock);
        return new PaperSearch(instance, parameters, start, monitor, budget).run();
    }
}
