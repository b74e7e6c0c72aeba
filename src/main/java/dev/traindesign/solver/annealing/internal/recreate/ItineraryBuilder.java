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

    /** The way found, from its end back. */
    private final IntList states = new IntList();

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
        states.clear();
        for (int label = arrival; label != NONE; label = labels.parent(label)) {
            states.add(labels.state(label));
        }
        hops.clear();
        int mark = draft.mark();
        int station = states.get(states.size() - 1);
        for (int i = states.size() - 2; i > 0; i--) {
            if (states.get(i) < firstNodeState) {
                continue;
            }
            boolean staysAboard = states.get(i + 1) >= firstNodeState;
            int boardedAt = hops.size();
            int ridden = 1;
            if (states.get(i) >= firstHopState) {
                hops.add(states.get(i) - firstHopState);
            } else if (rideNewLeg(station, i)) {
                ridden = hops.size() - boardedAt;
                i -= ridden - 1;
            } else {
                draft.undoTo(mark);
                return false;
            }
            if (staysAboard && draft.canJoin(hops.get(boardedAt - 1), hops.get(boardedAt))) {
                draft.chain(hops.get(boardedAt - 1), hops.get(boardedAt));
            }
            station = draft.legs.head(hops.get(boardedAt + ridden - 1));
        }
        draft.insert(block, hops);
        return true;
    }

    /** Opens the leg whose nodes begin at this index of the states, and adds the hops that the block rides. */
    private boolean rideNewLeg(int station, int index) {
        int direction = graph.direction(states.get(index) - firstNodeState);
        int node = graph.startNode(direction);
        while (graph.station(node) != station) {
            node++;
        }
        if (!legPaths.isPassable(node)) {
            return false;
        }
        legPaths.beginAt(node, path);
        int boardedAt = path.size();
        for (int i = index; node != graph.endNode(direction) && states.get(i) >= firstNodeState; i--) {
            int step = graph.firstStep(node);
            node = states.get(i) - firstNodeState;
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
