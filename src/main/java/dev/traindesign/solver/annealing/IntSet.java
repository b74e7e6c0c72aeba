package dev.traindesign.solver.annealing;

import java.util.Arrays;

/** A set of small ints that keeps their order of arrival and clears in constant time. */
final class IntSet {
    private final IntList items = new IntList();
    private long[] addedIn = new long[64];
    private long round = 1;

    boolean add(int item) {
        if (item >= addedIn.length) {
            growTo(item);
        }
        if (addedIn[item] == round) {
            return false;
        }
        addedIn[item] = round;
        items.add(item);
        return true;
    }

    private void growTo(int item) {
        addedIn = Arrays.copyOf(addedIn, 2 * item);
    }

    boolean contains(int item) {
        return item < addedIn.length && addedIn[item] == round;
    }

    int size() {
        return items.size();
    }

    int get(int index) {
        return items.get(index);
    }

    void clear() {
        round++;
        items.clear();
    }
}
