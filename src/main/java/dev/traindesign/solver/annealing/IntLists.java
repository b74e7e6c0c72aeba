package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.Arrays;

/** One short, unordered list of ints for each key. */
final class IntLists {
    private static final int[] EMPTY = {};

    /** By key. Only the first so many items count, and only until the list changes. */
    int[][] items = {};

    int[] sizes = {};

    IntLists(int keys) {
        grow(keys);
    }

    void grow(int keys) {
        int before = items.length;
        items = Arrays.copyOf(items, keys);
        sizes = Arrays.copyOf(sizes, keys);
        Arrays.fill(items, before, keys, EMPTY);
    }

    int size(int key) {
        return sizes[key];
    }

    int get(int key, int index) {
        return items[key][index];
    }

    /** A random item, or -1 if there is none. */
    int pick(int key, Rng rng) {
        return sizes[key] == 0 ? -1 : items[key][rng.below(sizes[key])];
    }

    void add(int key, int item) {
        int size = sizes[key]++;
        if (size == items[key].length) {
            lengthen(key);
        }
        items[key][size] = item;
    }

    private void lengthen(int key) {
        items[key] = items[key] == EMPTY ? new int[8] : Arrays.copyOf(items[key], 2 * items[key].length);
    }

    int indexOf(int key, int item) {
        int[] list = items[key];
        int index = 0;
        while (list[index] != item) {
            index++;
        }
        return index;
    }

    /** Moves the last item into the gap. */
    void removeAt(int key, int index) {
        items[key][index] = items[key][--sizes[key]];
    }

    void remove(int key, int item) {
        removeAt(key, indexOf(key, item));
    }

    int removeLast(int key) {
        return items[key][--sizes[key]];
    }

    void clear(int key) {
        sizes[key] = 0;
    }
}
