package dev.traindesign.solver.annealing.internal.recombine;

import dev.traindesign.solver.annealing.internal.anneal.ThreadBudget;
import dev.traindesign.solver.annealing.internal.state.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The plans that the threads show each other. In a repeatable search a thread sees what the others had shown a fixed
 * number of moves before its own count, and waits only if one has fallen further behind than that.
 */
final class Migration {
    private final List<ThreadBudget> budgets;
    private final long lag;
    private final List<ConcurrentSkipListMap<Long, List<Snapshot>>> shown = new ArrayList<>();

    Migration(List<ThreadBudget> budgets, long lag) {
        this.budgets = budgets;
        this.lag = lag;
        budgets.forEach(budget -> shown.add(new ConcurrentSkipListMap<>()));
    }

    boolean hasOthers() {
        return budgets.size() > 1;
    }

    void show(int thread, List<Snapshot> plans) {
        ConcurrentSkipListMap<Long, List<Snapshot>> history = shown.get(thread);
        history.put(budgets.get(thread).moves(), List.copyOf(plans));
        long oldestAsked = Long.MAX_VALUE;
        for (ThreadBudget budget : budgets) {
            oldestAsked = Math.min(oldestAsked, budget.isRepeatable() ? budget.moves() - lag : Long.MAX_VALUE);
        }
        Long oldestNeeded = history.floorKey(oldestAsked);
        if (oldestNeeded != null) {
            history.headMap(oldestNeeded).clear();
        }
    }

    List<Snapshot> shownTo(int thread) {
        ThreadBudget own = budgets.get(thread);
        long asOf = own.isRepeatable() ? own.moves() - lag : Long.MAX_VALUE;
        List<Snapshot> plans = new ArrayList<>();
        for (int other = 0; other < budgets.size(); other++) {
            if (other != thread) {
                while (own.isRepeatable() && budgets.get(other).moves() <= asOf && !own.isCutShort()) {
                    LockSupport.parkNanos(200_000);
                }
                Map.Entry<Long, List<Snapshot>> entry = shown.get(other).floorEntry(asOf);
                plans.addAll(entry == null ? List.of() : entry.getValue());
            }
        }
        return plans;
    }
}
