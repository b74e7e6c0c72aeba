package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.solver.annealing.internal.problem.LegGraph;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Carries out the way that the router found: opens and links its new legs, and puts the block aboard. */
final class ItineraryBuilder {
    private final Draft draft;
    private final LegGraph graph;
    private final Labels labels;
    private final LegPaths legPaths;
    private final int firstNodeState;
    private final int firstHopState;

    /** The labels of the way found, from its end back. */
    private final IntList way = new IntList();

    private final IntList hops = new IntList();
    private final IntList path = new IntList();

    ItineraryBuilder(Draft draft, Labels labels, LegPaths legPaths, int firstNodeState, int firstHopState) {
        this.draft = draft;
        this.labels = labels;
        this.legPaths = legPaths;
        this.firstNodeState = firstNodeState;
        this.firstHopState = firstHopState;
        graph = draft.problem.legGraph;
    }

    /** False, with nothing changed, if two of the new legs both need a link's last place. */
    boolean build(int block, int arrival) {
        way.clear();
        for (int label = arrival; label != NONE; label = labels.parent(label)) {
            way.add(label);
        }
        hops.clear();
        int mark = draft.mark();
        for (int i = way.size() - 2; i >= 0; i--) {
            int label = way.get(i);
            boolean staysAboard = labels.state(way.get(i + 1)) >= firstNodeState;
            int boardedAt = hops.size();
            if (labels.firstHop(label) != NONE) {
                rideTrain(labels.firstHop(label), labels.lastHop(label));
            } else if (!isNode(label)) {
                continue;
            } else if (rideNewLeg(
                    hops.isEmpty() ? draft.problem.demand.origin(block) : draft.legs.head(hops.get(boardedAt - 1)),
                    i)) {
                i -= hops.size() - boardedAt - 1;
            } else {
                draft.undoTo(mark);
                return false;
            }
            if (staysAboard && draft.canJoin(hops.get(boardedAt - 1), hops.get(boardedAt))) {
                draft.chain(hops.get(boardedAt - 1), hops.get(boardedAt));
            }
        }
        // Only a way that turns back can come to a hop twice.
        if (way.size() > 3) {
            hops.removeLoops();
        }
        draft.insert(block, hops);
        return true;
    }

    private void rideTrain(int first, int last) {
        for (int hop = first; hop != last; hop = draft.trains.next(hop)) {
            hops.add(hop);
        }
        hops.add(last);
    }

    private boolean isNode(int label) {
        return labels.state(label) >= firstNodeState && labels.state(label) < firstHopState;
    }

    /** Opens the leg whose nodes begin at this index of the way, and adds the hops that the block rides. */
    private boolean rideNewLeg(int station, int index) {
        int direction = graph.direction(labels.state(way.get(index)) - firstNodeState);
        int node = graph.startNode(direction);
        while (graph.station(node) != station) {
            node++;
        }
        if (!legPaths.isPassable(node)) {
            return false;
        }
        legPaths.beginAt(node, path);
        int boardedAt = path.size();
        for (int i = index; node != graph.endNode(direction) && isNode(way.get(i)); i--) {
            int step = graph.firstStep(node);
            node = labels.state(way.get(i)) - firstNodeState;
            while (graph.target(step) != node) {
                step++;
            }
            if (!legPaths.isOpen(step)) {
                return false;
            }
            path.add(graph.arc(step));
        }
        int leftAt = path.size();
        legPaths.finishFrom(node, path);
        int leg = draft.open(direction, path);
        for (int i = boardedAt; i < leftAt; i++) {
            hops.add(leg + i);
        }
        return true;
    }
}
