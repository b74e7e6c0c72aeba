package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.annealing.internal.problem.Demand;
import dev.traindesign.solver.annealing.internal.problem.EarlierTrains;
import dev.traindesign.solver.annealing.internal.problem.Problem;
import dev.traindesign.solver.annealing.internal.state.Draft;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One region's part of a plan, as a problem of its own: its trains, and the stretches that blocks ride on them. Its
 * draft knows the other regions' legs only by the balances and link capacity they take. Whatever feasible drafts the
 * subproblems come to, they join into a feasible plan.
 */
final class Subproblem {
    final Draft draft;

    private final List<Demand.Stretch> stretches = new ArrayList<>();

    /** For each stretch, the index of its first hop in the block's whole itinerary, and the index after its last. */
    private final IntList firsts = new IntList();

    private final IntList ends = new IntList();

    Subproblem(Draft whole, Regions regions, int region) {
        for (int i = 0; i < whole.problem.blocks.size(); i++) {
            findStretches(whole, whole.problem.blocks.get(i), regions, region);
        }
        Problem problem = whole.problem.withDemand(stretches);
        draft = new Draft(problem, EarlierTrains.NONE);
        int[] hops = new int[whole.legs.hopCount()];
        IntList scratch = new IntList();
        for (int leg = 0; leg < hops.length; leg++) {
            if (whole.legs.isOpen(leg) && regions.ofHop(leg) != region) {
                draft.balances.count(whole.legs.direction(leg), 1);
            } else if (whole.legs.isOpen(leg) && whole.trains.trainOf(leg) == leg) {
                copyTrain(whole, leg, draft, hops, scratch);
            }
        }
        for (int arc = 0; arc < problem.network.arcCount(); arc++) {
            draft.legs.setSpareTrains(arc, regions.ofArc(arc) == region ? whole.legs.spareTrains(arc) : 0);
        }
        for (int stretch = 0; stretch < stretches.size(); stretch++) {
            scratch.clear();
            for (int i = firsts.get(stretch); i < ends.get(stretch); i++) {
                scratch.add(
                        hops[whole.itineraries.hops.get(stretches.get(stretch).block(), i)]);
            }
            // A stretch that ends where it began is dropped.
            if (!scratch.isEmpty() && problem.demand.origin(stretch) != problem.demand.destination(stretch)) {
                draft.insert(stretch, scratch);
            }
        }
        draft.commit();
    }

    /** A missed block belongs where it starts. The swaps that a block has to spare go to its first stretch. */
    private void findStretches(Draft whole, int block, Regions regions, int region) {
        Demand demand = whole.problem.demand;
        IntLists hops = whole.itineraries.hops;
        if (hops.size(block) == 0 && regions.ofStation(demand.origin(block)) == region) {
            add(
                    new Demand.Stretch(block, demand.origin(block), demand.destination(block), demand.maxSwaps(block)),
                    0,
                    0);
        }
        for (int first = 0, end = 1; first < hops.size(block); first = end++) {
            int owner = regions.ofHop(hops.get(block, first));
            int swaps = first == 0 ? demand.maxSwaps(block) - whole.itineraries.swaps(block) : 0;
            for (; end < hops.size(block) && regions.ofHop(hops.get(block, end)) == owner; end++) {
                swaps += whole.trains.next(hops.get(block, end - 1)) == hops.get(block, end) ? 0 : 1;
            }
            if (owner == region) {
                int from = whole.legs.tail(hops.get(block, first));
                add(new Demand.Stretch(block, from, whole.legs.head(hops.get(block, end - 1)), swaps), first, end);
            }
        }
    }

    private void add(Demand.Stretch stretch, int first, int end) {
        stretches.add(stretch);
        firsts.add(first);
        ends.add(end);
    }

    /** Notes the numbers that the train's hops get in the copy. */
    private static void copyTrain(Draft from, int train, Draft to, int[] hops, IntList path) {
        for (int leg = train; leg != NONE; leg = from.trains.next(from.legs.lastHop(leg))) {
            from.legs.pathOf(leg, path);
            int lastHop = leg == train ? NONE : hops[from.trains.previous(leg)];
            int copy = to.append(lastHop, from.legs.direction(leg), path, from.legs.isPinned(leg));
            for (int i = 0; i < path.size(); i++) {
                hops[leg + i] = copy + i;
            }
        }
    }

    /** Makes the whole draft the sum of its subproblems. A block is missed if any stretch of it is. */
    static void join(List<Subproblem> subproblems, Draft whole) {
        whole.clear();
        IntList scratch = new IntList();
        List<Way> ways = new ArrayList<>();
        for (Subproblem subproblem : subproblems) {
            int[] hops = new int[subproblem.draft.legs.hopCount()];
            for (int leg = 0; leg < hops.length; leg++) {
                if (subproblem.draft.legs.isOpen(leg) && subproblem.draft.trains.trainOf(leg) == leg) {
                    copyTrain(subproblem.draft, leg, whole, hops, scratch);
                }
            }
            for (int stretch = 0; stretch < subproblem.stretches.size(); stretch++) {
                ways.add(new Way(subproblem, stretch, hops));
            }
        }
        ways.sort(Comparator.comparingLong(Way::order));
        for (int i = 0; i < ways.size(); ) {
            int block = ways.get(i).block();
            boolean carried = true;
            scratch.clear();
            for (; i < ways.size() && ways.get(i).block() == block; i++) {
                carried &= ways.get(i).appendTo(scratch);
            }
            if (carried && !scratch.isEmpty()) {
                scratch.removeLoops();
                whole.insert(block, scratch);
            }
        }
        whole.commit();
    }

    /** How a subproblem carries one stretch. */
    private static final class Way {
        private final Subproblem subproblem;
        private final int stretch;
        private final int[] wholeHops;

        Way(Subproblem subproblem, int stretch, int[] wholeHops) {
            this.subproblem = subproblem;
            this.stretch = stretch;
            this.wholeHops = wholeHops;
        }

        int block() {
            return subproblem.stretches.get(stretch).block();
        }

        long order() {
            return (long) block() << 32 | subproblem.firsts.get(stretch);
        }

        /** False if the stretch is missed. */
        boolean appendTo(IntList itinerary) {
            IntLists hops = subproblem.draft.itineraries.hops;
            for (int i = 0; i < hops.size(stretch); i++) {
                itinerary.add(wholeHops[hops.get(stretch, i)]);
            }
            Demand.Stretch asked = subproblem.stretches.get(stretch);
            return hops.size(stretch) > 0 || asked.origin() == asked.destination();
        }
    }
}
