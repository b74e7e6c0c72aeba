package dev.traindesign.solver.annealing.internal.problem;

import static dev.traindesign.solver.annealing.internal.problem.Problem.NONE;

import dev.traindesign.network.internal.IntList;
import dev.traindesign.network.internal.IntLists;
import dev.traindesign.solver.Rng;

/** Random draws from lists. */
public final class Sampling {
    private Sampling() {}

    public static int pick(IntList list, Rng rng) {
        return list.get(rng.below(list.size()));
    }

    /** A random item of the key's list, or {@link Problem#NONE} if it is empty. */
    public static int pick(IntLists lists, int key, Rng rng) {
        return lists.size(key) == 0 ? NONE : lists.get(key, rng.below(lists.size(key)));
    }

    public static void shuffle(IntList list, Rng rng) {
        for (int i = list.size() - 1; i > 0; i--) {
            list.swap(i, rng.below(i + 1));
        }
    }

    /** One item of a sample of the key's list. If the list is no longer than the sample, that is the whole list. */
    public static int sample(IntLists lists, int key, int index, int size, Rng rng) {
        return lists.size(key) <= size ? lists.get(key, index) : pick(lists, key, rng);
    }
}
