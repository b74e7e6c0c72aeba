package dev.traindesign.solver.paper;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Step 1.1: the crews, and so the trains, that carry one block along its shortest path. The paper lists every cover of
 * the path and sieves the list five times. Each sieve ranks covers by a sum over their legs, so one sweep along the
 * path finds a cover that the sieves would keep, however many there are.
 */
final class CrewSelection {
    /** A cover of the path so far. Its last slot is meaningless before the first arc. */
    private record Cover(
            int trains,
            boolean startsElsewhere,
            long miles,
            int legs,
            int slot,
            boolean boardedMidLeg,
            @Nullable Cover before) {}

    private static final Cover NOTHING = new Cover(0, false, 0, 0, -1, false, null);

    private final Territory territory;
    private final NewTrains newTrains;

    CrewSelection(Territory territory, NewTrains newTrains) {
        this.territory = territory;
        this.newTrains = newTrains;
    }

    /** The rides on new trains, or none if every cover needs a full link or too many work events. */
    List<LiveRide> cover(int[] path) {
        List<Cover> covers = List.of();
        for (int i = 0; i < path.length; i++) {
            Cover setOut = i == 0 ? NOTHING : bestToLeave(covers, false);
            List<Cover> further = new ArrayList<>();
            for (int slot : territory.slotsOn(path[i])) {
                if (newTrains.isOpen(slot)) {
                    extend(covers, setOut, slot, further);
                }
            }
            if (further.isEmpty()) {
                return List.of();
            }
            covers = further;
        }
        Cover best = bestToLeave(covers, true);
        return best == null ? List.of() : rides(best);
    }

    /** Keeps the best cover that ends in the slot, for each way of having boarded the last train. */
    private void extend(List<Cover> covers, @Nullable Cover setOut, int slot, List<Cover> further) {
        int first = further.size();
        boolean startsLeg = territory.startsLeg(slot);
        int direction = territory.direction(slot);
        long miles = territory.crews.miles(direction);
        for (Cover cover : covers) {
            boolean sameLeg = territory.direction(cover.slot) == direction;
            if (sameLeg || (startsLeg && territory.endsLeg(cover.slot))) {
                Cover next = new Cover(
                        cover.trains,
                        cover.startsElsewhere,
                        cover.miles + (sameLeg ? 0 : miles),
                        cover.legs + (sameLeg ? 0 : 1),
                        slot,
                        cover.boardedMidLeg,
                        cover);
                keepIfBetter(next, further, first);
            }
        }
        if (setOut != null && territory.allowsStops(!startsLeg, false)) {
            Cover next = new Cover(
                    setOut.trains + 1,
                    setOut.trains == 0 ? !startsLeg : setOut.startsElsewhere,
                    setOut.miles + miles,
                    setOut.legs + 1,
                    slot,
                    !startsLeg,
                    setOut);
            keepIfBetter(next, further, first);
        }
    }

    private void keepIfBetter(Cover cover, List<Cover> kept, int first) {
        for (int i = first; i < kept.size(); i++) {
            if (kept.get(i).boardedMidLeg == cover.boardedMidLeg) {
                kept.set(i, isBetter(cover, kept.get(i), false) ? cover : kept.get(i));
                return;
            }
        }
        kept.add(cover);
    }

    private @Nullable Cover bestToLeave(List<Cover> covers, boolean atDestination) {
        Cover best = null;
        for (Cover cover : covers) {
            if (territory.allowsStops(cover.boardedMidLeg, !territory.endsLeg(cover.slot))
                    && (best == null || isBetter(cover, best, atDestination))) {
                best = cover;
            }
        }
        return best;
    }

    private boolean isBetter(Cover cover, Cover other, boolean atDestination) {
        if (cover.trains != other.trains) {
            return cover.trains < other.trains; // 1.1.1: the fewest swaps
        }
        if (cover.startsElsewhere != other.startsElsewhere) {
            return other.startsElsewhere; // 1.1.2: starting at the origin
        }
        if (atDestination && territory.endsLeg(cover.slot) != territory.endsLeg(other.slot)) {
            return territory.endsLeg(cover.slot); // 1.1.3: ending at the destination
        }
        if (cover.miles != other.miles) {
            return cover.miles < other.miles; // 1.1.4: the fewest train miles
        }
        return cover.legs < other.legs; // 1.1.5: the fewest crews
    }

    private List<LiveRide> rides(Cover whole) {
        List<LiveRide> rides = new ArrayList<>();
        Deque<Integer> slots = new ArrayDeque<>();
        for (Cover cover = whole; cover.before != null; cover = cover.before) {
            slots.addFirst(cover.slot);
            if (cover.before.trains < cover.trains) {
                rides.add(0, newTrains.rideOver(slots));
                slots.clear();
            }
        }
        return rides;
    }
}
