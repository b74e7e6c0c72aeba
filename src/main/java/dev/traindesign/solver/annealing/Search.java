package dev.traindesign.solver.annealing;

import dev.traindesign.model.Plan;
import dev.traindesign.network.Prices;
import dev.traindesign.solver.Budget;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Progress;
import dev.traindesign.solver.SearchResult;
import dev.traindesign.solver.Start;
import dev.traindesign.solver.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** One run of the engine: builds a first plan, then shares the budget among the threads. */
final class Search {
    /** Below this many blocks a thread cools a whole plan in seconds, and several plans are worth more than one sooner. */
    private static final int BLOCKS_TO_SPLIT = 1000;

    private static final int LEAST_BLOCKS_PER_REGION = 200;

    private final Setting setting;
    private final Start start;
    private final Monitor monitor;
    private final Budget budget;
    private final List<Pace> paces = new ArrayList<>();
    private final AtomicReferenceArray<@Nullable Island> islands;
    private @Nullable Snapshot shared;

    Search(Setting setting, Start start, Monitor monitor, Budget budget) {
        this.setting = setting;
        this.start = start;
        this.monitor = monitor;
        this.budget = budget;
        int threads = setting.parameters().threads();
        Long iterations = setting.parameters().maxIterations();
        for (int i = 0; i < threads; i++) {
            long quota =
                    iterations == null ? Long.MAX_VALUE : iterations / threads + (i < iterations % threads ? 1 : 0);
            paces.add(new Pace(budget, quota));
        }
        islands = new AtomicReferenceArray<>(threads);
    }

    SearchResult run() {
        Snapshot origin = FirstPlan.build(setting, start, budget);
        offer(origin);
        StopReason reason = StopReason.COMPLETED;
        if (!setting.problem().blocks.isEmpty()) {
            try (Workers workers = new Workers(paces.size(), budget, this::report)) {
                improve(origin, workers);
                reason = Objects.requireNonNullElse(budget.stopReason(moves()), StopReason.STOP_REQUESTED);
            }
        }
        WarmUp.count(moves());
        report();
        return new SearchResult(toPlan(Objects.requireNonNull(best())), reason, moves(), budget.elapsed());
    }

    private void improve(Snapshot origin, Workers workers) {
        int blocks = setting.problem().blocks.size();
        int regions = Math.min(paces.size(), blocks / LEAST_BLOCKS_PER_REGION);
        // The change penalty is not a sum over regions.
        boolean split =
                regions > 1 && blocks >= BLOCKS_TO_SPLIT && !setting.earlier().isPriced();
        List<Snapshot> cooled = split
                ? List.of(new RegionalCooling(setting, paces.subList(0, regions), workers)
                        .cool(origin, start.progress(), this::offer))
                : List.of();
        Exchange exchange = new Exchange(paces, 2000 + 10L * blocks);
        workers.run(paces.size(), number -> {
            if (number > 0 && !split) {
                WarmUp.await(paces.get(0));
            }
            if (!paces.get(number).isOver()) {
                Island island = new Island(number, setting, paces.get(number), exchange, origin);
                islands.set(number, island);
                island.search(cooled, start.plan() != null, start.progress());
            }
            return number;
        });
    }

    private void offer(Snapshot plan) {
        if (shared == null || plan.cost() < shared.cost()) {
            shared = plan;
        }
        report();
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
            Prices prices = setting.problem().prices;
            long moves = moves();
            monitor.report(
                    new Progress(
                            start.progress() + (1 - start.progress()) * budget.spent(moves),
                            moves,
                            budget.elapsed(),
                            prices.decimal(best.cost() - best.changeCost()),
                            prices.decimal(best.changeCost())),
                    () -> toPlan(best));
        }
    }

    private Plan toPlan(Snapshot snapshot) {
        return Plans.toPlan(snapshot, setting.problem().network, start);
    }

    private long moves() {
        long moves = 0;
        for (Pace pace : paces) {
            moves += pace.moves();
        }
        return moves;
    }
}
