package dev.traindesign.solver.annealing.internal.recombine;

import static dev.traindesign.solver.annealing.internal.recombine.RecombinationParameters.TUNED;

import dev.traindesign.model.Block;
import dev.traindesign.model.Plan;
import dev.traindesign.network.Prices;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import dev.traindesign.solver.annealing.internal.anneal.FirstPlan;
import dev.traindesign.solver.annealing.internal.anneal.SearchContext;
import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.parallel.ParallelCooling;
import dev.traindesign.solver.annealing.internal.state.PlanMapper;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One run of the engine: builds a first plan, then shares the budget among the threads. */
public final class AnnealingRun {
    private final SearchContext context;
    private final Start start;
    private final Monitor monitor;
    private final Budget budget;
    private final List<ThreadBudget> threadBudgets = new ArrayList<>();
    private final AtomicReferenceArray<@Nullable Island> islands;
    private volatile @Nullable Snapshot shared;

    public AnnealingRun(SearchContext context, Start start, Monitor monitor, Budget budget) {
        this.context = context;
        this.start = start;
        this.monitor = monitor;
        this.budget = budget;
        int count = context.parameters().threads();
        Long iterations = context.parameters().maxIterations();
        for (int i = 0; i < count; i++) {
            long quota = iterations == null ? Long.MAX_VALUE : iterations / count + (i < iterations % count ? 1 : 0);
            threadBudgets.add(new ThreadBudget(budget, quota));
        }
        islands = new AtomicReferenceArray<>(count);
    }

    public SearchResult run() {
        FirstPlan.Result first = FirstPlan.build(context, start, budget, context.seed(-1));
        Snapshot origin = first.plan();
        offer(origin);
        if (start.plan() == null) {
            // The first plan is built on credit, and may cost more than running nothing.
            offer(new Snapshot(context.newDraft()));
        }
        report();
        StopReason reason = StopReason.COMPLETED;
        if (context.problem().isLarge() && budget.spent(0) > TUNED.tooLateAt()) {
            // Copying a large plan to the threads would take longer than the time that is left.
            reason = Objects.requireNonNullElse(budget.stopReason(0), StopReason.TIME_LIMIT);
        } else if (!context.problem().blocks.isEmpty()) {
            try (SearchThreads threads = new SearchThreads(threadBudgets.size(), budget, this::report)) {
                improve(origin, threads);
                reason = Objects.requireNonNullElse(budget.stopReason(moves()), StopReason.STOP_REQUESTED);
            }
        }
        report();
        List<Block> blocks = context.problem().network.instance().blocks();
        Set<String> unreached = IntStream.of(first.unreached().toArray())
                .mapToObj(block -> blocks.get(block).id())
                .collect(Collectors.toSet());
        return new SearchResult(toPlan(Objects.requireNonNull(best())), reason, moves(), budget.elapsed(), unreached);
    }

    private void improve(Snapshot origin, SearchThreads threads) {
        int blocks = context.problem().blocks.size();
        List<Snapshot> cooled = coolTogether(origin, threads);
        Migration migration = new Migration(threadBudgets, 2000 + 10L * blocks);
        threads.run(threadBudgets.size(), number -> {
            if (!threadBudgets.get(number).isOver()) {
                Island island = new Island(number, context, threadBudgets.get(number), migration, origin);
                islands.set(number, island);
                island.search(cooled, start, budget);
            }
            return number;
        });
    }

    /** A large plan has time for one slow cooling at most, so the threads share that. Nothing if the plan is small. */
    private List<Snapshot> coolTogether(Snapshot origin, SearchThreads threads) {
        int blocks = context.problem().blocks.size();
        if (!context.problem().isLarge() || budget.isCutShort()) {
            return List.of();
        }
        int count = Math.min(threadBudgets.size(), Math.max(2, blocks / TUNED.leastBlocksPerThread()));
        ParallelCooling cooling = new ParallelCooling(context, origin, threadBudgets.subList(0, count));
        threads.run(count, number -> {
            cooling.cool(number, TUNED.sharedLength() * context.movesToAnneal(), start.progress(), this::offer);
            return number;
        });
        Snapshot plan = cooling.plan();
        offer(plan);
        return List.of(plan);
    }

    private void offer(Snapshot plan) {
        Snapshot best = shared;
        if (best == null || plan.cost() < best.cost()) {
            shared = plan;
        }
    }

    /** Null until the first plan is built. Ties go the same way whichever thread was faster. */
    private @Nullable Snapshot best() {
        Snapshot best = shared;
        for (int i = 0; best != null && i < islands.length(); i++) {
            Island island = islands.get(i);
            if (island != null && island.best().cost() < best.cost()) {
                best = island.best();
            }
        }
        return best;
    }

    private void report() {
        Snapshot best = best();
        if (best != null) {
            Prices prices = context.problem().prices;
            long moves = moves();
            monitor.report(
                    new Progress(
                            start.progress() + (1 - start.progress()) * budget.spent(moves),
                            moves,
                            budget.elapsed(),
                            prices.decimal(best.cost() - best.changeCost()),
                            prices.decimal(best.changeCost()),
                            null),
                    () -> toPlan(best));
        }
    }

    private Plan toPlan(Snapshot snapshot) {
        return PlanMapper.toPlan(snapshot, context.problem().network, start);
    }

    private long moves() {
        return threadBudgets.stream().mapToLong(ThreadBudget::moves).sum();
    }
}
