package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.recombine.RecombinationParameters.TUNED;

import dev.traindesign.network.internal.IntSet;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.problem.CostScale;
import dev.traindesign.solver.annealing.internal.ruin.Ruin;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;

/**
 * Improves a cooled plan by changes too large for one move. A trial makes the change whatever it costs, anneals gently
 * around it, and is undone unless the plan has become cheaper.
 */
final class Perturbation {
    private final Annealer annealer;
    private final Draft draft;
    private final Draft donor;
    private final CostScale scale;
    private final ThreadBudget budget;
    private final Rng rng;
    private final LegMatching matching;
    private final LegDifferences differences;
    private final RegionCrossover crossover;
    private final double cold;

    Perturbation(Annealer annealer, Draft donor, CostScale scale, ThreadBudget budget, double cold) {
        this.annealer = annealer;
        this.donor = donor;
        this.scale = scale;
        this.budget = budget;
        this.cold = cold;
        draft = annealer.draft;
        rng = annealer.rng;
        matching = new LegMatching(draft, donor);
        differences = new LegDifferences(draft.problem.network);
        crossover = new RegionCrossover(annealer, donor, matching);
    }

    /** Tries regions of another plan, one at a time. */
    void crossWith(Snapshot plan, int count) {
        plan.restore(donor);
        boolean changed = true;
        for (int i = 0; i < count && budget.next(); i++) {
            if (changed) {
                matching.match();
                differences.find(draft, donor, matching);
            }
            // Plans that run the same legs still differ in how they chain and load them.
            boolean atLegs = rng.below(differences.size() + 4) >= 4;
            int station = atLegs ? differences.pick(rng) : annealer.someStation();
            int least = 1 + rng.below(atLegs ? 8 : 14);
            differences.grow(station, least, 8 + rng.below(24), annealer.focus);
            long before = draft.cost();
            crossover.apply(annealer.focus);
            changed = settle(before);
        }
    }

    /** Forces changes to the legs that the cold plan would refuse. */
    void kick(int count) {
        for (int i = 0; i < count && !budget.isOver(); i++) {
            long before = draft.cost();
            if (changeLegs()) {
                focusOnChange();
                settle(before);
            }
        }
    }

    private boolean changeLegs() {
        long travel = draft.legs.cost();
        long before = draft.cost();
        long changeCost = draft.kept.cost();
        long allowance = (long) (scale.leg() * (0.25 + 3 * rng.nextDouble() * rng.nextDouble()));
        for (int attempt = 1; attempt <= TUNED.kickAttempts() && budget.next(); attempt++) {
            Ruin ruin = draft.kept.isPriced() && rng.chance(0.3)
                    ? annealer.ruins.earlierTrain
                    : annealer.ruins.drawChangeOfLegs();
            boolean kept = annealer.ruinAndRecreate(ruin, allowance);
            // A change that costs little is one that the annealing has had every chance to make.
            long rise = draft.cost() - before;
            boolean isBold = draft.legs.cost() != travel && (rise < 0 || rise >= 0.3 * allowance);
            // Where train miles are free a change of legs does not show, so the last attempt counts as one.
            if (kept && (isBold || draft.kept.cost() < changeCost || attempt == TUNED.kickAttempts())) {
                return true;
            }
            draft.undoTo(0);
        }
        return false;
    }

    private void focusOnChange() {
        IntSet touched = annealer.move.touchedLegs;
        for (int i = 0; i < touched.size(); i++) {
            if (i < 3 || !draft.legs.isOpen(touched.get(i))) {
                annealer.focus.add(draft.legs.tail(touched.get(i)));
                annealer.focus.add(draft.legs.end(touched.get(i)));
            }
        }
    }

    /** Anneals in the focus, and keeps the cheapest state on the way if it beats the cost before the trial. */
    private boolean settle(long before) {
        long best = before;
        int bestMark = 0;
        int moves = draft.excess() > 0 ? 0 : TUNED.movesPerStation() * annealer.focus.size();
        long lowest = Long.MAX_VALUE;
        for (int i = 0; i < moves; i++) {
            lowest = Math.min(lowest, draft.cost());
            if (draft.cost() < best) {
                best = draft.cost();
                bestMark = draft.mark();
            }
            // The less of the trial is left, the less it can still make up.
            double left = 1 - i / (double) moves;
            double hope = left * (scale.split() + 4 * scale.leg() * left * left * left);
            if (lowest - before > hope || !budget.next()) {
                break;
            }
            annealer.iterate(cold * (0.6 + left));
        }
        draft.undoTo(bestMark);
        draft.commit();
        annealer.focus.clear();
        return best < before;
    }
}
