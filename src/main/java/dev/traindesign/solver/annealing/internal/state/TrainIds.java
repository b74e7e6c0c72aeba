package dev.traindesign.solver.annealing.internal.state;

import dev.traindesign.model.Plan;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Start;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Names a plan's trains. A pinned or unchanged train keeps its id, and a new one never takes an earlier train's. */
final class TrainIds {
    private record Run(List<String> route, List<Integer> crewChanges, boolean pinned) {}

    private final Map<Run, Deque<String>> known = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private int number;

    TrainIds(Start start) {
        Plan plan = start.plan();
        List<Train> started = plan == null ? List.of() : plan.trains();
        started.stream()
                .filter(train -> start.pinnedTrains().contains(train.id()))
                .forEach(train -> remember(train, true));
        Stream.concat(start.earlierTrains().stream(), started.stream()).forEach(train -> remember(train, false));
    }

    private void remember(Train train, boolean pinned) {
        if (taken.add(train.id())) {
            known.computeIfAbsent(new Run(train.route(), train.crewChanges(), pinned), run -> new ArrayDeque<>())
                    .add(train.id());
        }
    }

    String next(List<String> route, List<Integer> crewChanges, boolean pinned) {
        Deque<String> ids = known.get(new Run(route, crewChanges, pinned));
        if (ids != null && !ids.isEmpty()) {
            return ids.remove();
        }
        String id;
        do {
            id = "t" + ++number;
        } while (taken.contains(id));
        return id;
    }
}
