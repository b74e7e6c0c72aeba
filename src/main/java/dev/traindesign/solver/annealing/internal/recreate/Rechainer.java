package dev.traindesign.solver.annealing.internal.recreate;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.Prices;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.problem.Limit;
import dev.traindesign.solver.annealing.internal.problem.Sampling;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Itineraries;
import dev.traindesign.solver.annealing.internal.state.Legs;
import dev.traindesign.solver.annealing.internal.state.Trains;
import java.util.function.IntUnaryOperator;

/** Changes how legs are chained into trains: merges, splits and swapped tails. No block changes its hops. */
public final class Rechainer {
    /** Of the trains that start or end at a station, and of its other legs, how many are tried for one joint. */
    private static final int PARTNERS = 4;

    private static final int JOINTS_PER_STATION = 16;

    private final Draft draft;
    private final Legs legs;
    private final Trains trains;
    private final Itineraries itineraries;
    private final Prices prices;
    private final IntUnaryOperator cars;
    private final Rng rng;
    private final long penalty;
    private final IntSet partners = new IntSet();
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
        cars = draft.problem.demand::cars;
    }

    /** Tries one random change at the station, and keeps it if it adds less than the allowance. */
    public boolean tryAt(int station, long allowance) {
        int hop = Sampling.pick(legs.arrivals, station, rng);
        int leg = legs.someLegFrom(station, rng);
        if (hop == NONE || leg == NONE || legs.isPinned(hop)) {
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

    /** Ending there, the legs that its blocks go on by, and a few others: a busy station has too many to try. */
    private void considerAfter(int hop) {
        int station = legs.head(hop);
        partners.clear();
        for (int i = 0; trains.setOuts(hop) > 0 && i < itineraries.aboard.size(hop); i++) {
            int onward = itineraries.onward(hop, i);
            if (onward != NONE && legs.legOf(onward) == onward) {
                partners.add(onward);
            }
        }
        addSome(trains.starts, station);
        addSome(legs.startingAt, station);
        if (trains.next(hop) != NONE) {
            consider(hop, NONE);
        }
        for (int i = 0; i < partners.size(); i++) {
            if (partners.get(i) != trains.next(hop)) {
                consider(hop, partners.get(i));
            }
        }
    }

    private void considerBefore(int leg) {
        int station = legs.tail(leg);
        partners.clear();
        for (int i = 0; i < itineraries.aboard.size(leg); i++) {
            int before = itineraries.before(leg, i);
            if (before != NONE && legs.lastHop(legs.legOf(before)) == before) {
                partners.add(before);
            }
        }
        addSome(trains.ends, station);
        addSome(legs.arrivals, station);
        for (int i = 0; i < partners.size(); i++) {
            if (trains.next(partners.get(i)) != leg && !legs.isPinned(partners.get(i))) {
                consider(partners.get(i), leg);
            }
        }
    }

    private void addSome(IntLists lists, int station) {
        for (int i = 0; i < Math.min(lists.size(station), PARTNERS); i++) {
            partners.add(Sampling.sample(lists, station, i, PARTNERS, rng));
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
        // A station's limits can only add to the price, unless it is over one.
        if (change - Math.max(0, leftSaving) >= bestChange && draft.stationUse.excessAt(legs.head(hop)) == 0) {
            return;
        }
        if (draft.stationUse.limits.length > 0) {
            // The parts left over are chained too if that pays, or if the station needs it.
            long apart = penalty * stationRise(hop, leg, leftHop, leftLeg, false);
            leftSaving += apart - penalty * stationRise(hop, leg, leftHop, leftLeg, true);
            change += apart;
        }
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

    /** What the rechaining would add to the excess of its station. */
    private int stationRise(int hop, int leg, int leftHop, int leftLeg, boolean chainsLeft) {
        int rise = 0;
        for (int i = 0; i < draft.stationUse.limits.length; i++) {
            Limit.AtStation limit = draft.stationUse.limits[i];
            long more = spared(limit, hop, leftLeg) + spared(limit, leftHop, leg) - spared(limit, hop, leg);
            rise += draft.stationUse.rise(i, legs.head(hop), more - (chainsLeft ? spared(limit, leftHop, leftLeg) : 0));
        }
        return rise;
    }

    /** How much less of the limit it takes to run on from the hop over the leg than to end there and start anew. */
    private long spared(Limit.AtStation limit, int hop, int leg) {
        if (hop == NONE || leg == NONE) {
            return 0;
        }
        int through = itineraries.ridingThrough(hop, leg);
        boolean stops = stops(hop, leg, through);
        return 2L * limit.perTrainEnd()
                - (stops ? limit.perWorkEvent() : 0)
                + (through == 0 ? 0 : itineraries.sumRidingThrough(hop, leg, limit.perSwap()));
    }

    /** Makes the best change at the station, for as long as it is over a limit and one pays. */
    void relieveStation(int station) {
        do {
            bestChange = 0;
            bestHop = NONE;
            for (int i = 0; i < Math.min(legs.arrivals.size(station), JOINTS_PER_STATION); i++) {
                int hop = Sampling.sample(legs.arrivals, station, i, JOINTS_PER_STATION, rng);
                if (!legs.isPinned(hop) && trains.haltsAfter(hop)) {
                    considerAfter(hop);
                }
            }
        } while (applyBest(0) && draft.stationUse.excessAt(station) > 0);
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
        long perCar = through == 0 ? 0 : prices.swapPerCar(legs.tail(leg));
        return trains.startPrice()
                + (perCar == 0 ? 0 : perCar * itineraries.sumRidingThrough(hop, leg, cars))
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
        return trains.excessWith(rides, events) + trains.routeUse.excessIfChained(hop, leg);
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
