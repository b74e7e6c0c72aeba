package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;
import org.jspecify.annotations.Nullable;

/** One move in the making: the blocks that it has taken off, and the legs that it has touched. */
public final class Move {
    private static final int PATIENCE = 8;

    public final IntSet blocks = new IntSet();
    public final IntSet touchedLegs = new IntSet();

    /** By block taken off, what it added to the cost beyond the miles of its shortest way. */
    private final long[] formerExtra;

    private final int[] reservedHops;

    /** By block, how often in a row it found no way though it went first. */
    private final int[] failures;

    private final Draft draft;
    private final Legs legs;
    private final Itineraries itineraries;
    private final LegPaths legPaths;
    private final IntList path = new IntList();
    private int urgent = NONE;

    Move(Draft draft, LegPaths legPaths) {
        this.draft = draft;
        this.legPaths = legPaths;
        formerExtra = new long[draft.problem.demand.count()];
        reservedHops = new int[formerExtra.length];
        failures = new int[formerExtra.length];
        legs = draft.legs;
        itineraries = draft.itineraries;
    }

    public void clear() {
        blocks.clear();
        touchedLegs.clear();
        urgent = NONE;
    }

    /** Takes up a missed block, to be inserted before the others. */
    public void takeUrgent(int block) {
        take(block);
        urgent = block;
    }

    public int urgent() {
        return urgent;
    }

    /** Takes a block off its trains, or takes up a missed one, to be inserted again. */
    public void take(int block) {
        if (blocks.add(block)) {
            formerExtra[block] = 0;
            reservedHops[block] = NONE;
        }
        if (!itineraries.isMissed(block)) {
            long before = draft.cost() + draft.problem.demand.missed(block);
            touchItinerary(block);
            draft.remove(block);
            formerExtra[block] = Math.max(0, before - draft.cost() - draft.problem.leastCost(block));
        }
    }

    long formerExtra(int block) {
        return formerExtra[block];
    }

    /** Takes off the blocks on either hop that do not ride both. */
    public void takeUnlessThrough(int hop, int nextHop) {
        takeUnlessThrough(hop, nextHop, hop, null);
        takeUnlessThrough(hop, nextHop, nextHop, null);
    }

    /** The same on one side, which is either hop, and lists the blocks. The first is NONE where a train starts. */
    void takeUnlessThrough(int hop, int nextHop, int side, @Nullable IntList taken) {
        // Backwards, because taking a block moves the last one aboard into its place.
        for (int i = itineraries.aboard.size(side) - 1; i >= 0; i--) {
            boolean through = side == hop
                    ? itineraries.onward(hop, i) == nextHop
                    : hop != NONE && itineraries.before(nextHop, i) == hop;
            if (!through) {
                int block = itineraries.aboard.get(side, i);
                take(block);
                if (taken != null) {
                    taken.add(block);
                }
            }
        }
    }

    /** Touches the legs where the block gets on or off, and those that it rides alone. The others stay as they are. */
    public void touchItinerary(int block) {
        int before = NONE;
        for (int i = 0, count = itineraries.hops.size(block); i < count; i++) {
            int hop = itineraries.hops.get(block, i);
            if (before == NONE || draft.trains.next(before) != hop) {
                touchHop(before);
                touchHop(hop);
            } else if (itineraries.aboard.size(hop) == 1) {
                touchHop(hop);
            }
            before = hop;
        }
        touchHop(before);
    }

    /** Takes off the leg's blocks and closes it, unless it is pinned. */
    public boolean close(int leg) {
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

    /** Opens an empty leg on a random one of its paths, or returns {@link Problem#NONE} if their links are full. */
    public int open(int direction) {
        if (!legPaths.choose(direction, path)) {
            return NONE;
        }
        int leg = draft.open(direction, path);
        touchedLegs.add(leg);
        return leg;
    }

    public void touchAround(int leg) {
        touchedLegs.add(leg);
        touchHop(draft.trains.previous(leg));
        touchHop(draft.trains.next(legs.lastHop(leg)));
    }

    void touchHop(int hop) {
        if (hop != NONE) {
            touchedLegs.add(legs.legOf(hop));
        }
    }

    /** Takes off a block that may cross the hop's link on that hop alone. */
    public void takeFor(int block, int hop) {
        take(block);
        reservedHops[block] = hop;
    }

    int reservedHop(int block) {
        return reservedHops[block];
    }

    void noteUrgent(boolean foundWay) {
        failures[urgent] = foundWay ? 0 : failures[urgent] + 1;
    }

    /** A missed block that never finds a way is tried ever more seldom: its searches are the longest of all. */
    public boolean isWorthTrying(int block, Rng rng) {
        return failures[block] < PATIENCE || !itineraries.isMissed(block) || rng.below(failures[block]) < 2;
    }
}
