package dev.traindesign.solver.annealing;

/** One move in the making: the blocks that it has taken off, and the legs that it has touched. */
final class Workbench {
    final IntSet blocks = new IntSet();
    final IntSet touchedLegs = new IntSet();

    private final Draft draft;
    private final Legs legs;
    private final Itineraries itineraries;
    private final LegPaths legPaths;
    private final IntList path = new IntList();
    private int urgent = Trains.NONE;

    Workbench(Draft draft, LegPaths legPaths) {
        this.draft = draft;
        this.legPaths = legPaths;
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    void clear() {
        blocks.clear();
        touchedLegs.clear();
        urgent = Trains.NONE;
    }

    /** Takes up a missed block, to be inserted before the others. */
    void takeUrgent(int block) {
        take(block);
        urgent = block;
    }

    int urgent() {
        return urgent;
    }

    /** Takes a block off its trains, or takes up a missed one, to be inserted again. */
    void take(int block) {
        blocks.add(block);
        if (!itineraries.isMissed(block)) {
            touchItinerary(block);
            draft.remove(block);
        }
    }

    void touchItinerary(int block) {
        for (int i = 0; i < itineraries.hops.size(block); i++) {
            touchedLegs.add(legs.legOf[itineraries.hops.get(block, i)]);
        }
    }

    /** Takes off the leg's blocks and closes it, unless it is pinned. */
    boolean close(int leg) {
        if (legs.isPinned(leg)) {
            return false;
        }
        for (int hop = leg; hop < legs.hopsEnd(leg); hop++) {
            while (itineraries.aboard.size(hop) > 0) {
                take(itineraries.aboard.get(hop, 0));
            }
        }
        touchAround(leg);
        draft.close(leg);
        return true;
    }

    /** Opens an empty leg on a random one of its paths, or returns {@link Trains#NONE} if their links are full. */
    int open(int direction) {
        if (!legPaths.choose(direction, path)) {
            return Trains.NONE;
        }
        int leg = draft.open(direction, path);
        touchedLegs.add(leg);
        return leg;
    }

    void touchAround(int leg) {
        touchedLegs.add(leg);
        touchHop(draft.trains.previous[leg]);
        touchHop(draft.trains.next[legs.lastHop[leg]]);
    }

    void touchHop(int hop) {
        if (hop != Trains.NONE) {
            touchedLegs.add(legs.legOf[hop]);
        }
    }
}
