package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.Arrays;

/** One short, unordered list of ints for each key. */
final class IntLists {
    private static final int[] EMPTY = {};

    private int[][] lists = {};
    private int[] sizes = {};

    IntLists(int keys) {
        grow(keys);
    }

    void grow(int keys) {
        int before = lists.length;
        lists = Arrays.copyOf(lists, keys);
        sizes = Arrays.copyOf(sizes, keys);
        Arrays.fill(lists, before, keys, EMPTY);
    }

    int size(int key) {
        return sizes[key];
    }

    int get(int key, int index) {
        return lists[key][index];
    }

    /** The list itself, for hot loops. Only the first {@link #size} items count, and only until the list changes. */
    int[] items(int key) {
        return lists[key];
    }

    /** A random item, or -1 if there is none. */
    int pick(int key, Rng rng) {
        return sizes[key] == 0 ? -1 : lists[key][rng.below(sizes[key])];
    }

    void add(int key, int item) {
        int size = sizes[key]++;
        if (size == lists[key].length) {
            lengthen(key);
        }
        lists[key][size] = item;
    }

    private void lengthen(int key) {
        lists[key] = Arrays.copyOf(lists[key], Math.max(8, 2 * lists[key].length));
    }

    int indexOf(int key, int item) {
        int[] list = lists[key];
        int index = 0;
        while (list[index] != item) {
            index++;
        }
        return index;
    }

    /** Moves the last item into the gap. */
    void removeAt(int key, int index) {
        lists[key][index] = lists[key][--sizes[key]];
    }

    void remove(int key, int item) {
        removeAt(key, indexOf(key, item));
    }

    int removeLast(int key) {
        return lists[key][--sizes[key]];
    }

    void clear(int key) {
        sizes[key] = 0;
    }
}
