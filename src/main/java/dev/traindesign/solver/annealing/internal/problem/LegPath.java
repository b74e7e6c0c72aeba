package dev.traindesign.solver.annealing.internal.problem;

import dev.traindesign.model.Train;
import dev.traindesign.network.internal.IntList;
import java.util.ArrayList;
import java.util.List;

/** One leg of a given train: its crew segment's direction and its arcs. */
public record LegPath(int direction, IntList arcs) {
    /** The train must keep the rules. */
    public static List<LegPath> of(Train train, Problem problem) {
        int[] route = train.route().stream().mapToInt(problem.network::station).toArray();
        List<Integer> boundaries = train.legBoundaries();
        List<LegPath> legs = new ArrayList<>();
        for (int i = 1; i < boundaries.size(); i++) {
            int from = boundaries.get(i - 1);
            int to = boundaries.get(i);
            IntList arcs = new IntList();
            for (int position = from; position < to; position++) {
                arcs.add(problem.network.arc(route[position], route[position + 1]));
            }
            legs.add(new LegPath(problem.directionBetween(route[from], route[to]), arcs));
        }
        return legs;
    }
}
