package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.recreate.Move;
import dev.traindesign.solver.annealing.internal.state.Draft;

/** Makes a draft like a donor plan around some stations: its legs, how they chain, and the blocks that pass. */
final class RegionCrossover {
    private final Annealer annealer;
    private final Draft own;
    private final Draft donor;
    private final LegMatching matching;
    private final Move move;
    private final IntSet copied = new IntSet();
    private final IntList copies = new IntList();
    private final IntSet blocks = new IntSet();
    private final IntList formerHops = new IntList();
    private final IntList formerStarts = new IntList();
    private final IntList donorLegs = new IntList();
    private final IntList scratch = new IntList();

    RegionCrossover(Annealer annealer, Draft donor, LegMatching matching) {
        this.annealer = annealer;
        this.donor = donor;
        this.matching = matching;
        own = annealer.draft;
        move = annealer.move;
    }

    /** The draft may be left over a limit. */
    void apply(IntSet region) {
        move.clear();
        takeBlocks(region);
        closeUnmatched(region);
        openUnmatched(region);
        for (int i = 0; i < region.size(); i++) {
            unchainAt(region.get(i));
        }
        for (int i = 0; i < region.size(); i++) {
            chainAt(region.get(i));
        }
        boolean allPlaced = true;
        for (int i = 0; i < blocks.size(); i++) {
            allPlaced &= place(i, region);
        }
        if (!allPlaced || own.excess() > 0) {
            annealer.mend();
        }
    }

    private void takeBlocks(IntSet region) {
        blocks.clear();
        for (int i = 0; i < region.size(); i++) {
            nameBlocks(own, region.get(i));
            nameBlocks(donor, region.get(i));
        }
        formerHops.clear();
        formerStarts.clear();
        for (int i = 0; i < blocks.size(); i++) {
            int block = blocks.get(i);
            formerStarts.add(formerHops.size());
            for (int j = 0; j < own.itineraries.hops.size(block); j++) {
                formerHops.add(own.itineraries.hops.get(block, j));
            }
            move.take(block);
        }
        formerStarts.add(formerHops.size());
    }

    private void nameBlocks(Draft draft, int station) {
        for (int i = 0; i < draft.legs.departures.size(station); i++) {
            nameAboard(draft, draft.legs.legOf(draft.legs.departures.get(station, i)));
        }
        for (int i = 0; i < draft.legs.arrivals.size(station); i++) {
            nameAboard(draft, draft.legs.legOf(draft.legs.arrivals.get(station, i)));
        }
    }

    private void nameAboard(Draft draft, int leg) {
        for (int hop = leg; hop < draft.legs.hopsEnd(leg); hop++) {
            for (int i = 0; i < draft.itineraries.aboard.size(hop); i++) {
                blocks.add(draft.itineraries.aboard.get(hop, i));
            }
        }
    }

    private void closeUnmatched(IntSet region) {
        legsWithin(own, region, scratch);
        for (int i = 0; i < scratch.size(); i++) {
            if (!matching.isMatched(scratch.get(i))) {
                move.close(scratch.get(i));
            }
        }
    }

    private void openUnmatched(IntSet region) {
        copied.clear();
        copies.clear();
        legsWithin(donor, region, donorLegs);
        for (int i = 0; i < donorLegs.size(); i++) {
            int leg = donorLegs.get(i);
            donor.legs.pathOf(leg, scratch);
            if (matching.ownOf(leg) == NONE && own.legs.haveRoomFor(scratch)) {
                int copy = own.open(donor.legs.direction(leg), scratch);
                copied.add(leg);
                copies.add(copy);
                move.touchedLegs.add(copy);
            }
        }
    }

    private static void legsWithin(Draft draft, IntSet region, IntList legs) {
        legs.clear();
        for (int i = 0; i < region.size(); i++) {
            for (int j = 0; j < draft.legs.arrivals.size(region.get(i)); j++) {
                int leg = draft.legs.legOf(draft.legs.arrivals.get(region.get(i), j));
                if (region.contains(draft.legs.tail(leg))) {
                    legs.add(leg);
                }
            }
        }
    }

    private void unchainAt(int station) {
        for (int i = 0; i < own.legs.arrivals.size(station); i++) {
            int hop = own.legs.arrivals.get(station, i);
            if (own.trains.next(hop) != NONE && !own.legs.isPinned(hop)) {
                move.touchedLegs.add(own.legs.legOf(hop));
                move.touchedLegs.add(own.trains.next(hop));
                own.unchain(hop);
            }
        }
    }

    private void chainAt(int station) {
        for (int i = 0; i < donor.legs.arrivals.size(station); i++) {
            int donorHop = donor.legs.arrivals.get(station, i);
            int hop = ownHop(donorHop);
            int leg = donor.trains.next(donorHop) == NONE ? NONE : ownHop(donor.trains.next(donorHop));
            if (hop != NONE && leg != NONE && own.canJoin(hop, leg)) {
                own.chain(hop, leg);
                move.touchedLegs.add(leg);
            }
        }
    }

    private int ownHop(int donorHop) {
        int leg = donor.legs.legOf(donorHop);
        int twin = matching.ownOf(leg);
        for (int i = 0; twin == NONE && i < copied.size(); i++) {
            twin = copied.get(i) == leg ? copies.get(i) : NONE;
        }
        return twin == NONE ? NONE : twin + donorHop - leg;
    }

    /** Takes the donor's way, but outside the region on the hops that the block rode before. False if one is full. */
    private boolean place(int index, IntSet region) {
        int block = blocks.get(index);
        scratch.clear();
        for (int i = 0; i < donor.itineraries.hops.size(block); i++) {
            int donorHop = donor.itineraries.hops.get(block, i);
            int leg = donor.legs.legOf(donorHop);
            int theirs = ownHop(donorHop);
            int former = formerHop(index, donor.legs.arc(donorHop));
            boolean inside = region.contains(donor.legs.tail(leg)) || region.contains(donor.legs.end(leg));
            int hop = inside ? firstWithRoom(block, theirs, former) : firstWithRoom(block, former, theirs);
            if (hop == NONE) {
                return false;
            }
            scratch.add(hop);
        }
        if (!scratch.isEmpty()) {
            own.insert(block, scratch);
            move.touchItinerary(block);
        }
        return true;
    }

    private int formerHop(int index, int arc) {
        for (int i = formerStarts.get(index); i < formerStarts.get(index + 1); i++) {
            int hop = formerHops.get(i);
            if (own.legs.arc(hop) == arc && own.legs.isOpen(own.legs.legOf(hop))) {
                return hop;
            }
        }
        return NONE;
    }

    private int firstWithRoom(int block, int hop, int otherHop) {
        return hasRoom(block, hop) ? hop : hasRoom(block, otherHop) ? otherHop : NONE;
    }

    private boolean hasRoom(int block, int hop) {
        Demand demand = own.problem.demand;
        return hop != NONE && own.itineraries.hasRoom(hop, demand.feet(block), demand.tons(block));
    }
}
