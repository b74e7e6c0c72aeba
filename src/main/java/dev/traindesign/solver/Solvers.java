package dev.traindesign.solver;

import dev.traindesign.solver.annealing.AnnealingSolver;
import dev.traindesign.solver.paper.PaperSolver;

/** The algorithms behind their one interface. */
public final class Solvers {
    private Solvers() {}

    public static Solver of(Algorithm algorithm) {
        return switch (algorithm) {
            case ANNEALING -> new AnnealingSolver();
            case PAPER -> new PaperSolver();
        };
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
