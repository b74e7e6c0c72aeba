package dev.traindesign.solver.internal.run;

import dev.traindesign.bound.PaperBound;
import dev.traindesign.evaluation.Solutions;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Solution;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.SolveResult;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.replanning.Replan;
import java.math.BigDecimal;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The one way from an instance to a solution: {@link dev.traindesign.solver.TrainDesigner} is this with a
 * {@link LocalBound}. A what-if and a job bring their own bound, and have further plans evaluated.
 */
public final class SolveRun {
    /** A search that its caller runs, as a job does in stints on the cores that it is given. */
    public interface Search<E extends Exception> {
        SearchResult run(Monitor monitor) throws E;
    }

    /** A search that has ended. Its plan is not yet evaluated. */
    public record Ended(SearchResult found, StopReason stopReason) {}

    private final Instance instance;
    private final Parameters parameters;
    private final Replan replan;
    private final BoundSource bound;
    private final Solutions solutions;

    /** Left until it is needed, so that it does not hold up the first plan. */
    private volatile @Nullable BigDecimal paperBound;

    public SolveRun(Instance instance, Parameters parameters, Replan replan, BoundSource bound) {
        this.instance = instance;
        this.parameters = parameters;
        this.replan = replan;
        this.bound = bound;
        solutions = new Solutions(instance);
    }

    public SolveResult solve(Monitor monitor) {
        Ended ended = search(monitor);
        SearchResult found = ended.found();
        return new SolveResult(evaluate(ended), ended.stopReason(), found.iterations(), found.elapsed());
    }

    public Ended search(Monitor monitor) {
        return search(
                watch -> Solvers.of(parameters.algorithm()).solve(instance, parameters, replan.start(), watch),
                monitor);
    }

    public <E extends Exception> Ended search(Search<E> search, Monitor monitor) throws E {
        Double target = parameters.targetGapPercent();
        // It can take a while on a large network, and the search must not wait for it.
        CompletableFuture<BigDecimal> undeliverableCost = target != null || monitor.wantsGap()
                ? CompletableFuture.supplyAsync(solutions::undeliverableCost, SolveRun::onItsOwnThread)
                : new CompletableFuture<>();
        GapMonitor watch = new GapMonitor(monitor, bound, undeliverableCost, target);
        SearchResult found = search.run(watch);
        StopReason reason = watch.explain(found.stopReason());
        if (reason == StopReason.MAX_ITERATIONS) {
            bound.await(monitor::stopRequested);
        }
        return new Ended(found, reason);
    }

    /** Waits for the proof, which a search with a target gap begins on a thread of its own. */
    public BigDecimal undeliverableCost() {
        return solutions.undeliverableCost();
    }

    public Solution evaluate(Ended ended) {
        return evaluate(ended.found().plan(), ended.found().unreachedBlocks());
    }

    /**
     * Any other plan of this run, with the bound as it stands. Safe to call from any thread.
     *
     * @throws IllegalStateException if the plan breaks a rule or a pin
     */
    public Solution evaluate(Plan plan) {
        return evaluate(plan, Set.of());
    }

    private Solution evaluate(Plan plan, Set<String> unreachedBlocks) {
        BigDecimal paper = paperBound;
        if (paper == null) {
            paper = PaperBound.of(instance).total();
            paperBound = paper;
        }
        return replan.describe(solutions.of(plan, bound.value(), paper, unreachedBlocks), parameters.changePenalty());
    }

    /** The common pool may be full of the caller's own work. */
    private static void onItsOwnThread(Runnable task) {
        Thread thread = new Thread(task, "undeliverable");
        thread.setDaemon(true);
        thread.start();
    }
}
