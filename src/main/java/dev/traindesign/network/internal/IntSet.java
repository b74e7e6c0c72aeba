package dev.traindesign.network.internal;

import java.util.Arrays;

/** A set of small ints that keeps their order of arrival and clears in constant time. */
public final class IntSet {
    private final IntList items = new IntList();
    private long[] addedIn = new long[64];
    private long round = 1;

    public boolean add(int item) {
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

    public boolean contains(int item) {
        return item < addedIn.length && addedIn[item] == round;
    }

    public int size() {
        return items.size();
    }

    public int get(int index) {
        return items.get(index);
    }

    public void clear() {
        round++;
        items.clear();
    }
}
