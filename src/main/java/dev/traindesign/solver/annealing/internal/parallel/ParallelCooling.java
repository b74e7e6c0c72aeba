package dev.traindesign.solver.annealing.internal.parallel;

import dev.traindesign.solver.annealing.internal.anneal.Annealer;
import dev.traindesign.solver.annealing.internal.anneal.Cooling;
import dev.traindesign.solver.annealing.internal.anneal.CoolingBudget;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.state.Draft;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Cools one plan on all threads. Most moves are refused, and two accepted at once seldom clash, so each thread tries
 * moves anywhere on its own {@link Replica} and passes on those that it accepts.
 */
public final class ParallelCooling {
    /** More would make the threads wait less for each other, and their moves clash more. */
    private static final int MOVES_PER_TURN = 17;

    private final SearchContext context;
    private final List<Replica> replicas = new ArrayList<>();
    private final List<ThreadBudget> budgets;
    private final Turns turns;
    private final Snapshot origin;

    public ParallelCooling(SearchContext context, Snapshot origin, List<ThreadBudget> budgets) {
        this.context = context;
        this.origin = origin;
        this.budgets = budgets;
        turns = new Turns(budgets.size(), budgets.get(0).isRepeatable());
        Replica.Entry logStart = new Replica.Entry();
        for (int thread = 0; thread < budgets.size(); thread++) {
            Draft draft = context.newDraft();
            origin.restore(draft);
            replicas.add(new Replica(thread, draft, logStart));
        }
    }

    /**
     * One thread's part. Every thread must call it.
     *
     * @param moves the length of the cooling, over all threads
     * @param from how far the plan has already been cooled
     * @param onBetterPlan is called on the first thread alone
     */
    public void cool(int thread, double moves, double from, Consumer<Snapshot> onBetterPlan) {
        ThreadBudget budget = budgets.get(thread);
        Replica replica = replicas.get(thread);
        try {
            Annealer annealer = new Annealer(replica.draft, context.scale(), context.seed(-4L - thread));
            Cooling.Committer committer = budgets.size() == 1 ? Cooling.alone(replica.draft) : sharing(thread);
            CoolingBudget length = new CoolingBudget(budget, moves / budgets.size(), from);
            context.newCooling()
                    .run(
                            annealer,
                            budget,
                            length,
                            committer,
                            thread == 0 ? origin.cost() : Long.MIN_VALUE,
                            onBetterPlan);
        } finally {
            turns.leave(thread);
        }
    }

    private Cooling.Committer sharing(int thread) {
        Replica replica = replicas.get(thread);
        return new Cooling.Committer() {
            private int unpublished;

            @Override
            public void afterMove(int mark, long rise) {
                replica.propose(mark, rise);
                if (++unpublished == MOVES_PER_TURN) {
                    afterStep();
                }
            }

            @Override
            public void afterStep() {
                unpublished = 0;
                replica.catchUp();
                turns.take(thread, replica::publish);
            }
        };
    }

    /** Once every thread is done. */
    public Snapshot plan() {
        replicas.get(0).catchUp();
        return new Snapshot(replicas.get(0).draft);
    }
}
