package dev.traindesign.solver.annealing;

import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;

/**
 * Every way to run a leg, as one acyclic graph. A node is a station on the way of one direction of a crew segment, and
 * a step is an arc between two of its nodes. A direction's nodes are numbered together, start first and end last, so
 * that steps lead upwards. Immutable.
 */
final class LegGraph {
    private final int[] firstNode;
    private final int[] direction;
    private final int[] station;
    private final int[] firstStep;
    private final int[] stepArc;
    private final int[] stepNode;

    /** By station, the nodes at which a block can board a new leg. */
    final IntLists boardings;

    /** By station, the directions that start there and can be run. */
    final IntLists directionsFrom;

    LegGraph(Network network, CrewPaths paths) {
        boardings = new IntLists(network.stationCount());
        directionsFrom = new IntLists(network.stationCount());
        firstNode = new int[paths.directionCount() + 1];
        IntList directions = new IntList();
        IntList stations = new IntList();
        IntList firstSteps = new IntList();
        IntList arcs = new IntList();
        IntList nodes = new IntList();
        IntSet onTheWay = new IntSet();
        IntLists arcsOut = new IntLists(network.stationCount());
        int[] nodeAt = new int[network.stationCount()];
        for (int run = 0; run < paths.directionCount(); run++) {
            onTheWay.clear();
            for (int arc : paths.arcs(run)) {
                onTheWay.add(network.tail(arc));
                arcsOut.add(network.tail(arc), arc);
            }
            if (onTheWay.size() > 0) {
                onTheWay.add(paths.end(run));
                directionsFrom.add(paths.start(run), run);
            }
            for (int i = 0; i < onTheWay.size(); i++) {
                nodeAt[onTheWay.get(i)] = stations.size() + i;
            }
            for (int i = 0; i < onTheWay.size(); i++) {
                int here = onTheWay.get(i);
                directions.add(run);
                stations.add(here);
                firstSteps.add(arcs.size());
                if (here != paths.end(run)) {
                    boardings.add(here, nodeAt[here]);
                }
                while (arcsOut.size(here) > 0) {
                    int arc = arcsOut.removeLast(here);
                    arcs.add(arc);
                    nodes.add(nodeAt[network.head(arc)]);
                }
            }
            firstNode[run + 1] = stations.size();
        }
        firstSteps.add(arcs.size());
        direction = directions.toArray();
        station = stations.toArray();
        firstStep = firstSteps.toArray();
        stepArc = arcs.toArray();
        stepNode = nodes.toArray();
    }

    int nodeCount() {
        return station.length;
    }

    int startNode(int run) {
        return firstNode[run];
    }

    int endNode(int run) {
        return firstNode[run + 1] - 1;
    }

    int direction(int node) {
        return direction[node];
    }

    int station(int node) {
        return station[node];
    }

    /** A node's steps run from its first step up to the next node's. */
    int firstStep(int node) {
        return firstStep[node];
    }

    int arc(int step) {
        return stepArc[step];
    }

    int target(int step) {
        return stepNode[step];
    }
}
