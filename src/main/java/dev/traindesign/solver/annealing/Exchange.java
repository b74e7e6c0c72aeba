package dev.traindesign.solver.annealing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.locks.LockSupport;

/**
 * The plans that the threads show each other. In a repeatable search a thread sees what the others had shown a fixed
 * number of moves before its own count, and waits only if one has fallen further behind than that.
 */
final class Exchange {
    private final List<Pace> paces;
    private final long lag;
    private final List<ConcurrentSkipListMap<Long, List<Snapshot>>> shown = new ArrayList<>();

    Exchange(List<Pace> paces, long lag) {
        this.paces = paces;
        this.lag = lag;
        paces.forEach(pace -> shown.add(new ConcurrentSkipListMap<>()));
    }

    boolean hasOthers() {
        return paces.size() > 1;
    }

    void show(int thread, List<Snapshot> plans) {
        ConcurrentSkipListMap<Long, List<Snapshot>> history = shown.get(thread);
        history.put(paces.get(thread).moves(), List.copyOf(plans));
        long oldestAsked = Long.MAX_VALUE;
        for (Pace pace : paces) {
            oldestAsked = Math.min(oldestAsked, pace.isRepeatable() ? pace.moves() - lag : Long.MAX_VALUE);
        }
        Long oldestNeeded = history.floorKey(oldestAsked);
        if (oldestNeeded != null) {
            history.headMap(oldestNeeded).clear();
        }
    }

    List<Snapshot> shownTo(int thread) {
        Pace own = paces.get(thread);
        long asOf = own.isRepeatable() ? own.moves() - lag : Long.MAX_VALUE;
        List<Snapshot> plans = new ArrayList<>();
        for (int other = 0; other < paces.size(); other++) {
            if (other != thread) {
                while (own.isRepeatable() && paces.get(other).moves() <= asOf && !own.isCutShort()) {
                    LockSupport.parkNanos(200_000);
                }
                Map.Entry<Long, List<Snapshot>> entry = shown.get(other).floorEntry(asOf);
                plans.addAll(entry == null ? List.of() : entry.getValue());
            }
        }
        return plans;
    }
}
