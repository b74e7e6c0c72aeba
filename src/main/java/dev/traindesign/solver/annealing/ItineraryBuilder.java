package dev.traindesign.solver.annealing;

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
        for (int label = arrival; label != Labels.NONE; label = labels.parent[label]) {
            states.add(labels.state[label]);
        }
        hops.clear();
        int mark = draft.mark();
        int[] way = states.items;
        int station = way[states.size() - 1];
        for (int i = states.size() - 2; i > 0; i--) {
            if (way[i] < firstNodeState) {
                continue;
            }
            boolean staysAboard = way[i + 1] >= firstNodeState;
            int boardedAt = hops.size();
            int ridden = 1;
            if (way[i] >= firstHopState) {
                hops.add(way[i] - firstHopState);
            } else if (rideNewLeg(station, i)) {
                ridden = hops.size() - boardedAt;
                i -= ridden - 1;
            } else {
                draft.undoTo(mark);
                return false;
            }
            int[] route = hops.items;
            if (staysAboard && draft.canLink(route[boardedAt - 1], route[boardedAt])) {
                draft.link(route[boardedAt - 1], route[boardedAt]);
            }
            station = draft.legs.head[route[boardedAt + ridden - 1]];
        }
        draft.insert(block, hops);
        return true;
    }

    /** Opens the leg whose nodes begin at this index of the states, and adds the hops that the block rides. */
    private boolean rideNewLeg(int station, int index) {
        int direction = graph.direction[states.items[index] - firstNodeState];
        int node = graph.startNode[direction];
        while (graph.station[node] != station) {
            node++;
        }
        if (!legPaths.isPassable(node)) {
            return false;
        }
        legPaths.beginAt(node, path);
        int boardedAt = path.size();
        for (int i = index; node != graph.endNode[direction] && states.items[i] >= firstNodeState; i--) {
            int step = graph.firstStep[node];
            node = states.items[i] - firstNodeState;
            while (graph.target[step] != node) {
                step++;
            }
            if (!legPaths.isOpen(step)) {
                return false;
            }
            path.add(graph.arc[step]);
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
