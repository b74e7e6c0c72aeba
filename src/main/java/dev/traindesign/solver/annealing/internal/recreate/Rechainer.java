package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Prices;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.Trains;

/** Changes how legs are chained into trains: merges, splits and swapped tails. No block changes its hops. */
public final class Rechainer {
    private final Draft draft;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Prices prices;
    private final Rng rng;
    private final long penalty;
    private long bestChange;
    private int bestHop;
    private int bestLeg;

    /** @param penalty the price of each ride, work event or swap over its limit */
    Rechainer(Draft draft, long penalty, Rng rng) {
        this.penalty = penalty;
        this.draft = draft;
        this.rng = rng;
        legs = draft.legs;
        trains = draft.trains;
        itineraries = draft.itineraries;
        prices = draft.problem.prices;
    }

    /** Tries one random change at the station, and keeps it if it adds less than the allowance. */
    public boolean tryAt(int station, long allowance) {
        int hop = Sampling.pick(legs.arrivals, station, rng);
        int leg = Sampling.pick(legs.departures, station, rng);
        if (hop == NONE || leg == NONE || legs.legOf(leg) != leg || legs.isPinned(hop)) {
            return false;
        }
        if (trains.next(hop) == NONE && trains.trainOf(hop) == leg) {
            return rotate(leg, hop, allowance);
        }
        bestChange = allowance;
        bestHop = NONE;
        consider(hop, trains.next(hop) == leg ? NONE : leg);
        return applyBest(allowance);
    }

    /** Makes the best change at each end of the leg, if it pays. */
    void improveAround(int leg) {
        improveAfter(leg);
        if (!legs.isPinned(leg) && trains.haltsBefore(leg)) {
            bestChange = 0;
            bestHop = NONE;
            considerBefore(leg);
            applyBest(0);
        }
    }

    void improveAfter(int leg) {
        // Where a train runs through without a stop, there is nothing to save.
        if (!legs.isPinned(leg) && trains.haltsAfter(legs.lastHop(leg))) {
            bestChange = 0;
            bestHop = NONE;
            considerAfter(legs.lastHop(leg));
            applyBest(0);
        }
    }

    /** Makes the best change anywhere on the hop's train, for as long as that train is over a limit and one pays. */
    void relieve(int someHop) {
        while (!legs.isPinned(someHop) && trains.excessOf(trains.trainOf(someHop)) > 0) {
            bestChange = 0;
            bestHop = NONE;
            for (int leg = trains.trainOf(someHop); leg != NONE; leg = trains.next(legs.lastHop(leg))) {
                considerAfter(legs.lastHop(leg));
                considerBefore(leg);
            }
            if (!applyBest(0)) {
                return;
            }
        }
    }

    /** Tries to chain the legs that a block swaps between, while it is over the swap limit. */
    void relieveSwaps(int block) {
        for (int i = 1; i < itineraries.hops.size(block) && itineraries.excessOf(block) > 0; i++) {
            int hop = itineraries.hops.get(block, i - 1);
            int leg = itineraries.hops.get(block, i);
            if (trains.next(hop) != leg && legs.canChain(hop, leg)) {
                int mark = draft.mark();
                long before = objective();
                rechain(hop, leg);
                relieve(leg);
                keepIfBelow(before, mark);
            }
        }
    }

    private void considerAfter(int hop) {
        int station = legs.head(hop);
        for (int i = 0; i < legs.departures.size(station); i++) {
            int leg = legs.departures.get(station, i);
            if (legs.legOf(leg) == leg) {
                consider(hop, trains.next(hop) == leg ? NONE : leg);
            }
        }
    }

    private void considerBefore(int leg) {
        int station = legs.tail(leg);
        for (int i = 0; i < legs.arrivals.size(station); i++) {
            int hop = legs.arrivals.get(station, i);
            if (trains.next(hop) != leg && !legs.isPinned(hop)) {
                consider(hop, leg);
            }
        }
    }

    /** Prices running on from the hop over the leg (or ending there), without changing anything. */
    private void consider(int hop, int leg) {
        int train = trains.trainOf(hop);
        if (leg != NONE && (trains.trainOf(leg) == train || legs.isPinned(leg))) {
            return;
        }
        int leftLeg = trains.next(hop);
        int leftHop = leg == NONE ? NONE : trains.previous(leg);
        long leftSaving = saving(leftHop, leftLeg);
        long change = saving(hop, leftLeg) + saving(leftHop, leg) - saving(hop, leg);
        change += priceOfBreaking(train) + (leg == NONE ? 0 : priceOfBreaking(trains.trainOf(leg)));
        if (change - Math.max(0, leftSaving) >= bestChange) {
            return;
        }
        change += penalty * excessIfChained(hop, leg);
        if (change - Math.max(0, leftSaving) >= bestChange) {
            return;
        }
        change += Math.min(
                penalty * excessIfChained(leftHop, leftLeg) - leftSaving,
                penalty * (excessIfChained(leftHop, NONE) + excessIfChained(NONE, leftLeg)));
        if (change < bestChange) {
            bestChange = change;
            bestHop = hop;
            bestLeg = leg;
        }
    }

    /** A train that is broken up takes its excess with it, and is no longer an earlier train. */
    private long priceOfBreaking(int train) {
        return draft.kept.priceOfAltering(train) - penalty * trains.excessOf(train);
    }

    /** What running on from the hop over the leg saves against ending one train and starting another. */
    private long saving(int hop, int leg) {
        if (hop == NONE || leg == NONE) {
            return 0;
        }
        int through = itineraries.ridingThrough(hop, leg);
        return trains.startPrice()
                + through * (prices.swap(legs.tail(leg)) + trains.ridePrice())
                - (stops(hop, leg, through) ? trains.workEventPrice() : 0);
    }

    private boolean stops(int hop, int leg, int through) {
        return itineraries.aboard.size(hop) > through || itineraries.aboard.size(leg) > through;
    }

    /** The excess of a train made of one train up to the hop and another from the leg on. Either may be absent. */
    private int excessIfChained(int hop, int leg) {
        int rides = 0;
        int events = 0;
        if (hop != NONE) {
            rides += trains.ridesUpTo(hop);
            events += trains.workEventsUpTo(hop);
        }
        if (leg != NONE) {
            rides += trains.ridesFrom(leg);
            events += trains.workEventsFrom(leg);
        }
        if (hop != NONE && leg != NONE) {
            int through = itineraries.ridingThrough(hop, leg);
            rides -= through;
            events += stops(hop, leg, through) ? 1 : 0;
        }
        return trains.excessWith(rides, events);
    }

    /** The price so far left out the swap limit and part of the change penalty, so the draft has the last word. */
    private boolean applyBest(long allowance) {
        if (bestHop == NONE) {
            return false;
        }
        int mark = draft.mark();
        long before = objective();
        rechain(bestHop, bestLeg);
        return keepIfBelow(before + allowance, mark);
    }

    void rechain(int hop, int leg) {
        int leftLeg = trains.next(hop);
        int leftHop = leg == NONE ? NONE : trains.previous(leg);
        if (leftLeg != NONE) {
            draft.unchain(hop);
        }
        if (leftHop != NONE) {
            draft.unchain(leftHop);
        }
        if (leg != NONE && draft.canJoin(hop, leg)) {
            draft.chain(hop, leg);
        }
        if (leftHop != NONE && leftLeg != NONE && draft.canJoin(leftHop, leftLeg)) {
            int mark = draft.mark();
            long before = objective();
            draft.chain(leftHop, leftLeg);
            keepIfBelow(before, mark);
        }
    }

    /** Lets a train that ends where it starts begin with another of its legs. */
    private boolean rotate(int train, int lastHop, long allowance) {
        int cut = NONE;
        int seen = 0;
        for (int hop = legs.lastHop(train); hop != lastHop; hop = legs.lastHop(trains.next(hop))) {
            cut = rng.below(++seen) == 0 ? hop : cut;
        }
        if (saving(cut, trains.next(cut)) - saving(lastHop, train) >= allowance + penalty * trains.excessOf(train)) {
            return false;
        }
        int mark = draft.mark();
        long before = objective();
        draft.unchain(cut);
        draft.chain(lastHop, train);
        return keepIfBelow(before + allowance, mark);
    }

    private boolean keepIfBelow(long limit, int mark) {
        if (objective() < limit) {
            return true;
        }
        draft.undoTo(mark);
        return false;
    }

    private long objective() {
        return draft.cost() + penalty * draft.excess();
    }
}
