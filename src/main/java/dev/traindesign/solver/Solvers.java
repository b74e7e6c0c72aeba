package dev.traindesign.solver;

import dev.traindesign.model.Instance;
import dev.traindesign.solver.annealing.AnnealingSolver;
import dev.traindesign.solver.paper.PaperSolver;
import dev.traindesign.solver.timing.TimedSolver;

/** The algorithms behind their one interface. Most callers want {@link TrainDesigner} instead. */
public final class Solvers {
    private Solvers() {}

    public static Solver of(Algorithm algorithm) {
        return switch (algorithm) {
            case ANNEALING -> new TimedSolver(new AnnealingSolver());
            case PAPER -> new PaperSolver();
        };
    }

    /** Throws an {@link InvalidInputException} if it is plain before the search that these do not go together. */
    public static void requireSuitable(Instance instance, Parameters parameters, Start start) {
        if (parameters.algorithm() == Algorithm.PAPER) {
            PaperSolver.requireCompetitionRules(instance);
        }
        if (parameters.timesOnly()) {
            TimedSolver.requireTimeable(instance, start);
        }
    }

    /**
     * A generous estimate of the heap that a search needs beside its instance. The distance tables are exact in size;
     * the rest allows for routes of some fifty links, and as many stations on a crew segment's tied paths.
     */
    public static long heapBytes(
            Algorithm algorithm, int stations, int links, int crewSegments, int blocks, int threads) {
        long distanceTables =
                algorithm == Algorithm.PAPER ? PaperSolver.distanceBytes(stations) : 2L * stations * stations;
        long shared = 200L * stations + 200L * links + 4_000L * crewSegments + 2_000L * blocks;
        // A thread has two drafts, and up to 40,000 itineraries in finished plans.
        long perThread =
                200L * stations + 2_500L * crewSegments + 3_000L * blocks + 200L * Math.min(40_000, 25L * blocks);
        return (4L << 20) + distanceTables + shared + perThread * (algorithm == Algorithm.PAPER ? 2 : threads + 1);
    }
}
