package dev.traindesign.bound;

import dev.traindesign.bound.Ascent.Round;
import dev.traindesign.bound.Branchings.Side;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound, least bound first. Every plan falls in one of the open cases, so the least of their bounds holds at
 * every moment. No case is ever discarded.
 */
final class CaseSearch {
    interface Listener {
        /** The bound is in the scale of the prices, and may be no higher than the last. */
        void proven(long bound, boolean branched);
    }

    private static final class Case {
        final @Nullable Case parent;
        final @Nullable Side side;
        long bound;
        double value;
        int visits;

        Case(@Nullable Case parent, @Nullable Side side) {
            this.parent = parent;
            this.side = side;
            bound = parent == null ? 0 : parent.bound;
            value = parent == null ? 0 : parent.value;
        }

        List<Row> rows() {
            List<Row> rows = new ArrayList<>();
            for (Case at = this; at != null && at.side != null; at = at.parent) {
                rows.add(at.side.row());
            }
            return rows;
        }
    }

    /** A case is solved well enough to split once its value and estimate agree to this share. */
    private static final double SETTLED = 3e-5;
    /** A case this far above the next is left for later, before multipliers run away on one that holds no plan. */
    private static final double FAR_AHEAD = 5e-4;

    private static final int STEPS = 100;
    private static final int ROUNDS_PER_VISIT = 8;
    private static final int ROUNDS_BETWEEN_CUTS = 4;
    private static final int ROUNDS_WITHOUT_GAIN = 30;
    private static final int MOST_VISITS = 12;
    private static final int FIRST_REVIEW = 256;
    private static final int MOST_CASES = 20_000;

    private final Ascent ascent;
    private final Branchings branchings;
    private final Listener listener;
    private final PriorityQueue<Case> open = new PriorityQueue<>(
            Comparator.<Case>comparingLong(each -> each.bound).thenComparingDouble(each -> each.value));

    CaseSearch(Relaxation relaxation, Ascent ascent, Listener listener) {
        this.ascent = ascent;
        this.listener = listener;
        branchings = new Branchings(relaxation);
    }

    /** Returns when the least case can be neither raised nor split, or when twice the visits have gained next to nothing. */
    void run() {
        Case root = new Case(null, null);
        split(root, solveRoot(root));
        double valueAtReview = 0;
        for (long visits = 0; open.size() < MOST_CASES; visits++) {
            Case least = open.remove();
            if (visits >= FIRST_REVIEW && Long.bitCount(visits) == 1) {
                if (least.value <= valueAtReview * (1 + SETTLED)) {
                    return;
                }
                valueAtReview = least.value;
            }
            if (least.visits++ == MOST_VISITS) {
                return;
            }
            visit(least);
            listener.proven(open.element().bound, true);
        }
    }

    private Round solveRoot(Case root) {
        int lastGain = 0;
        double valueThen = 0;
        for (int number = 1; ; number++) {
            boolean lookForCuts = number >= 2 * ROUNDS_BETWEEN_CUTS && number % ROUNDS_BETWEEN_CUTS == 0;
            Round round = raise(root, Math.min(4 * STEPS, 30 + 2 * number), lookForCuts);
            listener.proven(root.bound, false);
            if (root.value > valueThen * (1 + SETTLED)) {
                lastGain = number;
                valueThen = root.value;
            }
            if ((lookForCuts && round.rowsAdded() == 0 && isSettled(round))
                    || number > lastGain + ROUNDS_WITHOUT_GAIN) {
                return round;
            }
        }
    }

    private void visit(Case least) {
        ascent.turnToOtherRows();
        double next = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().value;
        for (int number = 1; ; number++) {
            Round round = raise(least, STEPS * least.visits, number == ROUNDS_BETWEEN_CUTS - 1);
            boolean farAhead = least.value > next * (1 + FAR_AHEAD);
            if (farAhead || isSettled(round) || number == ROUNDS_PER_VISIT) {
                if (least.visits == 1 && least.parent != null && least.side != null) {
                    branchings.learn(least.side, least.value - least.parent.value);
                }
                if (farAhead) {
                    least.visits = 1;
                    open.add(least);
                } else {
                    split(least, round);
                }
                return;
            }
        }
    }

    private Round raise(Case raised, int steps, boolean lookForCuts) {
        Round round = ascent.round(raised.rows(), steps, lookForCuts);
        raised.bound = Math.max(raised.bound, round.bound());
        raised.value = Math.max(raised.value, round.value());
        return round;
    }

    private static boolean isSettled(Round round) {
        return Math.abs(round.estimate() - round.value()) <= SETTLED * round.value();
    }

    private void split(Case whole, Round round) {
        List<Side> sides = branchings.split(round.flows());
        if (sides.isEmpty()) {
            open.add(whole);
        }
        sides.forEach(side -> open.add(new Case(whole, side)));
    }
}
