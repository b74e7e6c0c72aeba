package dev.traindesign.bound.internal.branching;

import dev.traindesign.bound.internal.branching.ColumnGeneration.Round;
import dev.traindesign.bound.internal.branching.Pseudocosts.Branch;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound, least bound first. Every plan falls in one of the open nodes, so the least of their bounds holds at
 * every moment. No node is ever discarded.
 */
final class BranchAndBound {
    interface Listener {
        /** The bound is in the scale of the prices, and may be no higher than the last. */
        void proven(long bound, boolean branched);
    }

    private static final class Node {
        final @Nullable Node parent;
        final @Nullable Branch branch;
        long bound;
        double value;
        int visits;

        Node(@Nullable Node parent, @Nullable Branch branch) {
            this.parent = parent;
            this.branch = branch;
            bound = parent == null ? 0 : parent.bound;
            value = parent == null ? 0 : parent.value;
        }

        List<Row> rows() {
            List<Row> rows = new ArrayList<>();
            for (Node at = this; at != null && at.branch != null; at = at.parent) {
                rows.add(at.branch.row());
            }
            return rows;
        }
    }

    private static final BranchingTuning TUNING = BranchingTuning.DEFAULT;

    private final ColumnGeneration generation;
    private final Pseudocosts pseudocosts;
    private final Listener listener;
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.<Node>comparingLong(each -> each.bound).thenComparingDouble(each -> each.value));

    private final Node root = new Node(null, null);
    private int rootRounds;
    private int lastGain;
    private double valueAtLastGain;
    private long visits;
    private double valueAtReview;
    private long bound;
    private boolean ended;

    BranchAndBound(Relaxation relaxation, ColumnGeneration generation, Listener listener) {
        this.generation = generation;
        this.listener = listener;
        pseudocosts = new Pseudocosts(relaxation);
    }

    /** In the scale of the prices. */
    long bound() {
        return bound;
    }

    boolean hasBranched() {
        return !open.isEmpty();
    }

    /** Whether the least node can be neither raised nor split, or twice the visits have gained next to nothing. */
    boolean hasEnded() {
        return ended;
    }

    /** One round at the root or, once that is split, one visit to the least node. */
    void advance() {
        if (!hasBranched()) {
            raiseRoot();
            return;
        }
        Node least = open.element();
        if (visits >= TUNING.firstReview() && Long.bitCount(visits) == 1) {
            ended = least.value <= valueAtReview * (1 + TUNING.settled());
            valueAtReview = least.value;
        }
        visits++;
        ended |= least.visits++ == TUNING.mostVisits() || open.size() >= TUNING.mostNodes();
        if (!ended) {
            visit(open.remove());
            bound = open.element().bound;
            listener.proven(bound, true);
        }
    }

    private void raiseRoot() {
        rootRounds++;
        boolean lookForCuts =
                rootRounds >= 2 * TUNING.roundsBetweenCuts() && rootRounds % TUNING.roundsBetweenCuts() == 0;
        Round round = raise(root, Math.min(4 * TUNING.steps(), TUNING.firstSteps() + 2 * rootRounds), lookForCuts);
        bound = root.bound;
        listener.proven(bound, false);
        if (root.value > valueAtLastGain * (1 + TUNING.settled())) {
            lastGain = rootRounds;
            valueAtLastGain = root.value;
        }
        if ((lookForCuts && round.rowsAdded() == 0 && isSettled(round))
                || rootRounds > lastGain + TUNING.roundsWithoutGain()) {
            split(root, round);
        }
    }

    private void visit(Node least) {
        generation.turnToOtherRows();
        double next = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().value;
        for (int number = 1; ; number++) {
            Round round = raise(least, TUNING.steps() * least.visits, number == TUNING.roundsBetweenCuts() - 1);
            boolean farAhead = least.value > next * (1 + TUNING.farAhead());
            if (farAhead || isSettled(round) || number == TUNING.roundsPerVisit()) {
                if (least.visits == 1 && least.parent != null && least.branch != null) {
                    pseudocosts.learn(least.branch, least.value - least.parent.value);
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

    private Round raise(Node raised, int steps, boolean lookForCuts) {
        Round round = generation.round(raised.rows(), steps, lookForCuts);
        raised.bound = Math.max(raised.bound, round.bound());
        raised.value = Math.max(raised.value, round.value());
        return round;
    }

    private static boolean isSettled(Round round) {
        return Math.abs(round.estimate() - round.value()) <= TUNING.settled() * round.value();
    }

    private void split(Node whole, Round round) {
        List<Branch> branches = pseudocosts.split(round.flows());
        if (branches.isEmpty()) {
            open.add(whole);
        }
        branches.forEach(branch -> open.add(new Node(whole, branch)));
    }
}
