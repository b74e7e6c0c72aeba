package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import dev.traindesign.network.internal.IntLists;
import java.util.Arrays;

/**
 * Every way to run a leg, as one acyclic graph. A node is a station on the way of one direction of a crew segment, and
 * a step is an arc between two of its nodes. A direction's nodes are numbered together, start first and end last, so
 * that steps lead upwards. Immutable.
 */
public final class LegGraph {
    /** By direction. One that cannot be run has no nodes: its end comes before its start. */
    private final int[] startNode;

    private final int[] endNode;

    /** By node. Its steps run from its first step up to the next node's. */
    private final int[] firstStep;

    private final int[] direction;
    private final int[] station;

    /** By step. */
    private final int[] arc;

    private final int[] source;
    private final int[] target;

    /** By arc, the steps over it. */
    public final IntLists steps;

    /** By arc, those of them that begin a leg. */
    public final IntLists openingSteps;

    /** By station, the directions that start there and can be run. */
    public final IntLists directionsFrom;

    private int nodeCount;

    LegGraph(Network network, CrewPaths paths) {
        steps = new IntLists(network.arcCount());
        openingSteps = new IntLists(network.arcCount());
        directionsFrom = new IntLists(network.stationCount());
        startNode = new int[paths.directionCount()];
        endNode = new int[startNode.length];
        int stepCount = 0;
        for (int run = 0; run < startNode.length; run++) {
            stepCount += paths.arcs(run).length;
        }
        arc = new int[stepCount];
        source = new int[stepCount];
        target = new int[stepCount];
        int mostNodes = stepCount + paths.directionCount();
        direction = new int[mostNodes];
        station = new int[mostNodes];
        firstStep = new int[mostNodes + 1];
        int[] nodeAt = new int[network.stationCount()];
        Arrays.fill(nodeAt, -1);
        for (int run = 0; run < startNode.length; run++) {
            startNode[run] = nodeCount;
            int[] arcs = paths.arcs(run);
            if (arcs.length > 0) {
                directionsFrom.add(paths.start(run), run);
                for (int each : arcs) {
                    firstStep[number(run, network.tail(each), nodeAt) + 1]++;
                }
                number(run, paths.end(run), nodeAt);
                addSteps(startNode[run], arcs, network, nodeAt);
            }
            endNode[run] = nodeCount - 1;
        }
    }

    /** The direction's node at the station, made if it is new. */
    private int number(int run, int at, int[] nodeAt) {
        if (nodeAt[at] < startNode[run]) {
            nodeAt[at] = nodeCount++;
            direction[nodeAt[at]] = run;
            station[nodeAt[at]] = at;
        }
        return nodeAt[at];
    }

    /** So far the entry of {@link #firstStep} after each of the direction's nodes holds the number of its steps. */
    private void addSteps(int start, int[] arcs, Network network, int[] nodeAt) {
        for (int node = start; node < nodeCount; node++) {
            firstStep[node + 1] += firstStep[node];
        }
        int[] nextStep = Arrays.copyOfRange(firstStep, start, nodeCount);
        for (int each : arcs) {
            int node = nodeAt[network.tail(each)];
            int step = nextStep[node - start]++;
            arc[step] = each;
            source[step] = node;
            target[step] = nodeAt[network.head(each)];
            steps.add(each, step);
            if (node == start) {
                openingSteps.add(each, step);
            }
        }
    }

    public int nodeCount() {
        return nodeCount;
    }

    public int startNode(int someDirection) {
        return startNode[someDirection];
    }

    public int endNode(int someDirection) {
        return endNode[someDirection];
    }

    public int firstStep(int node) {
        return firstStep[node];
    }

    public int direction(int node) {
        return direction[node];
    }

    public int station(int node) {
        return station[node];
    }

    public int arc(int step) {
        return arc[step];
    }

    public int source(int step) {
        return source[step];
    }

    public int target(int step) {
        return target[step];
    }
}
