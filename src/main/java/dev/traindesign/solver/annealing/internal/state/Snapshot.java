package dev.traindesign.solver.annealing.internal.state;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import java.util.BitSet;

/**
 * A feasible draft, frozen. Hops are numbered along each train in turn. Immutable, so threads can share it.
 *
 * @see PlanMapper for the way to and from a plan
 */
public final class Snapshot {
    private final long cost;
    private final long changeCost;
    private final int[] arcs;
    private final int[] legStarts;
    private final int[] directions;
    private final BitSet startsTrain = new BitSet();
    private final BitSet pinned = new BitSet();
    private final int[] itineraryStarts;
    private final int[] itineraryHops;

    public Snapshot(Draft draft) {
        cost = draft.cost();
        changeCost = draft.kept.cost();
        Legs legs = draft.legs;
        int[] numbers = new int[legs.hopCount()];
        IntList allArcs = new IntList();
        IntList starts = new IntList();
        IntList allDirections = new IntList();
        for (int train = 0; train < legs.hopCount(); train++) {
            if (!legs.isOpen(train) || draft.trains.previous(train) != NONE) {
                continue;
            }
            startsTrain.set(starts.size());
            for (int hop = train; hop != NONE; hop = draft.trains.next(hop)) {
                if (legs.legOf(hop) == hop) {
                    pinned.set(starts.size(), legs.isPinned(hop));
                    starts.add(allArcs.size());
                    allDirections.add(legs.direction(hop));
                }
                numbers[hop] = allArcs.size();
                allArcs.add(legs.arc(hop));
            }
        }
        starts.add(allArcs.size());
        arcs = allArcs.toArray();
        legStarts = starts.toArray();
        directions = allDirections.toArray();
        itineraryStarts = new int[draft.problem.demand.count() + 1];
        IntList hops = new IntList();
        for (int block = 0; block + 1 < itineraryStarts.length; block++) {
            for (int i = 0; i < draft.itineraries.hops.size(block); i++) {
                hops.add(numbers[draft.itineraries.hops.get(block, i)]);
            }
            itineraryStarts[block + 1] = hops.size();
        }
        itineraryHops = hops.toArray();
    }

    /** Makes the draft this plan, whatever it held. */
    public void restore(Draft draft) {
        draft.clear();
        int[] hops = new int[arcs.length];
        IntList scratch = new IntList();
        for (int leg = 0; leg < legCount(); leg++) {
            copyLeg(leg, draft, hops, scratch);
        }
        for (int block = 0; block + 1 < itineraryStarts.length; block++) {
            copyItinerary(block, draft, hops, scratch);
        }
        draft.commit();
    }

    /** Opens one of these legs in a draft, and notes the numbers that its hops have there. */
    private void copyLeg(int leg, Draft draft, int[] hops, IntList scratch) {
        scratch.clear();
        for (int hop = firstHop(leg); hop < firstHop(leg + 1); hop++) {
            scratch.add(arcs[hop]);
        }
        int lastHop = startsTrain(leg) ? NONE : hops[firstHop(leg) - 1];
        int opened = draft.append(lastHop, directions[leg], scratch, isPinned(leg));
        for (int i = 0; i < scratch.size(); i++) {
            hops[firstHop(leg) + i] = opened + i;
        }
    }

    private void copyItinerary(int block, Draft draft, int[] hops, IntList scratch) {
        scratch.clear();
        for (int i = 0; i < hopsRidden(block); i++) {
            scratch.add(hops[hopRidden(block, i)]);
        }
        if (!scratch.isEmpty()) {
            draft.insert(block, scratch);
        }
    }

    /** With the change penalty. */
    public long cost() {
        return cost;
    }

    public long changeCost() {
        return changeCost;
    }

    int legCount() {
        return directions.length;
    }

    public int hopCount() {
        return arcs.length;
    }

    /** A leg's hops run from its first up to the next leg's. */
    public int firstHop(int leg) {
        return legStarts[leg];
    }

    public int direction(int leg) {
        return directions[leg];
    }

    boolean startsTrain(int leg) {
        return startsTrain.get(leg);
    }

    public boolean isPinned(int leg) {
        return pinned.get(leg);
    }

    public int arc(int hop) {
        return arcs[hop];
    }

    int hopsRidden(int block) {
        return itineraryStarts[block + 1] - itineraryStarts[block];
    }

    int hopRidden(int block, int index) {
        return itineraryHops[itineraryStarts[block] + index];
    }
}
