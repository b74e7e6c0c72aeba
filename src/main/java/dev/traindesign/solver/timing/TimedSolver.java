package dev.traindesign.solver.timing;

import static dev.traindesign.solver.internal.parameters.ParameterCatalogue.TIMES_ONLY;

import dev.traindesign.model.Fault;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Place;
import dev.traindesign.model.Plan;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.network.Network;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Solver;
import dev.traindesign.solver.Start;
import java.util.List;
import java.util.Set;

/** Gives times to the plans of an untimed search. An instance with no timing goes straight to that search. */
public final class TimedSolver implements Solver {
    private final Solver designer;

    public TimedSolver(Solver designer) {
        this.designer = designer;
    }

    /** Throws an {@link InvalidInputException} if it is plain at once that the start plan's trains and rides cannot be timed. */
    public static void requireTimeable(Instance instance, Start start) {
        Timing timing = instance.timing();
        Plan plan = start.plan();
        if (timing == null || plan == null) {
            throw refusal(
                    timing == null
                            ? "The instance has no timing, so its plans have no times."
                            : "There is no start plan to give times to.",
                    timing == null
                            ? "Add \"timing\": {} to the instance for the default times."
                            : "Give a start plan.");
        }
        Network network = new Network(instance);
        Set<String> hurried = new Fitting(network, timing, start).hurriedBlocks(plan);
        if (!hurried.isEmpty()) {
            throw refusal(
                    "A pinned train stands less than workEventMinutes where block "
                            + hurried.iterator().next() + " is picked up or set out.",
                    "Unpin that train, or give it a longer stand.");
        }
        List<Occupancy> overBooked = new Timetable(network, timing, plan, start.pinnedTrains()).overBooked();
        if (!overBooked.isEmpty()) {
            throw overFull(overBooked);
        }
    }

    static InvalidInputException overFull(List<Occupancy> overFull) {
        return Fitting.overFull(
                overFull, TIMES_ONLY.name(), "Solve without " + TIMES_ONLY.name() + " so that trains may change");
    }

    private static InvalidInputException refusal(String message, String remedy) {
        return new InvalidInputException(new Fault(Place.ofParameter(TIMES_ONLY.name()), "true", message, remedy));
    }

    /** The start plan's times need not be feasible, nor given. */
    @Override
    public SearchResult solve(Instance instance, Parameters parameters, Start start, Monitor monitor) {
        Budget budget = new Budget(parameters, monitor, System::nanoTime);
        if (parameters.timesOnly()) {
            requireTimeable(instance, start);
        }
        Timing timing = instance.timing();
        return timing == null
                ? designer.solve(instance, parameters, start, monitor)
                : new TimedRun(designer, instance, timing, parameters, start, monitor, budget).run();
    }
}
