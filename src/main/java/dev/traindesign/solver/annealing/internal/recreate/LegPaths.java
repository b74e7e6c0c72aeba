package dev.traindesign.solver.annealing.internal.recreate;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Legs;
import java.util.Arrays;

/** Chooses among a crew segment's tied paths, over links that have room for another train. */
public final class LegPaths {
    private final LegGraph graph;
    private final Legs legs;
    private final Rng rng;
    private final boolean[] fromStart;
    private final boolean[] toEnd;
    private final int[] stepInto;
    private final int[] nodeBefore;

    /** By direction, the full links at its last survey, which holds for as long as they are the same. */
    private final long[] surveyedAt;

    public LegPaths(Draft draft, Rng rng) {
        this.rng = rng;
        graph = draft.problem.legGraph;
        legs = draft.legs;
        fromStart = new boolean[graph.nodeCount()];
        toEnd = new boolean[graph.nodeCount()];
        Arrays.fill(fromStart, true);
        Arrays.fill(toEnd, true);
        stepInto = new int[graph.nodeCount()];
        nodeBefore = new int[graph.nodeCount()];
        surveyedAt = new long[draft.problem.paths.directionCount()];
    }

    /** Whether a leg can run through the node. */
    public boolean isPassable(int node) {
        return canRun(graph.direction(node), node, node);
    }

    /** Whether a leg can run from its start to the one node, and from the other to its end. */
    boolean canRun(int direction, int source, int target) {
        if (surveyedAt[direction] != legs.fullLinks(direction)) {
            survey(direction);
        }
        return fromStart[source] && toEnd[target];
    }

    public boolean isOpen(int step) {
        return legs.spareTrains(graph.arc(step)) > 0 && toEnd[graph.target(step)];
    }

    private void survey(int direction) {
        surveyedAt[direction] = legs.fullLinks(direction);
        int start = graph.startNode(direction);
        int end = graph.endNode(direction);
        toEnd[end] = true;
        fromStart[end] = false;
        for (int after = end; after > start; after--) {
            int node = after - 1;
            boolean leadsOn = false;
            for (int step = graph.firstStep(node); step < graph.firstStep(node + 1); step++) {
                leadsOn |= isOpen(step);
            }
            toEnd[node] = leadsOn;
            fromStart[node] = node == start;
        }
        for (int node = start; node < end; node++) {
            for (int step = graph.firstStep(node); fromStart[node] && step < graph.firstStep(node + 1); step++) {
                int target = graph.target(step);
                if (isOpen(step) && (!fromStart[target] || rng.below(2) == 0)) {
                    fromStart[target] = true;
                    stepInto[target] = step;
                    nodeBefore[target] = node;
                }
            }
        }
    }

    /** Fills the path with the arcs from the leg's start to a passable node. */
    void beginAt(int node, IntList path) {
        int start = graph.startNode(graph.direction(node));
        if (node != start) {
            // A new survey draws a new way.
            survey(graph.direction(node));
        }
        path.clear();
        for (int at = node; at != start; at = nodeBefore[at]) {
            path.add(graph.arc(stepInto[at]));
        }
        path.reverse();
    }

    /** Adds the arcs from a passable node to the leg's end. */
    void finishFrom(int node, IntList path) {
        int end = graph.endNode(graph.direction(node));
        for (int at = node; at != end; ) {
            int steps = graph.firstStep(at + 1) - graph.firstStep(at);
            int step = graph.firstStep(at) + (steps == 1 ? 0 : rng.below(steps));
            if (isOpen(step)) {
                path.add(graph.arc(step));
                at = graph.target(step);
            }
        }
    }

    /** Fills the path with a random way to run the direction; false if there is none with room. */
    boolean choose(int direction, IntList path) {
        int start = graph.startNode(direction);
        if (!isPassable(start)) {
            return false;
        }
        path.clear();
        finishFrom(start, path);
        return true;
    }
}
