package dev.traindesign.network.internal;

import java.util.Arrays;

/** One short, unordered list of ints for each key. */
public sealed class IntLists permits IntGroups {
    private static final int[] EMPTY = {};

    private int[][] items = {};
    private int[] sizes = {};

    public IntLists(int keys) {
        grow(keys);
    }

    public void grow(int keys) {
        int before = items.length;
        items = Arrays.copyOf(items, keys);
        sizes = Arrays.copyOf(sizes, keys);
        Arrays.fill(items, before, keys, EMPTY);
    }

    public int size(int key) {
        return sizes[key];
    }

    public int get(int key, int index) {
        return items[key][index];
    }

    public void add(int key, int item) {
        int size = sizes[key]++;
        if (size == items[key].length) {
            lengthen(key);
        }
        items[key][size] = item;
    }

    private void lengthen(int key) {
        items[key] = items[key] == EMPTY ? new int[8] : Arrays.copyOf(items[key], 2 * items[key].length);
    }

    public int indexOf(int key, int item) {
        int[] list = items[key];
        int index = 0;
        while (list[index] != item) {
            index++;
        }
        return index;
    }

    /** Moves the last item into the gap. */
    public void removeAt(int key, int index) {
        items[key][index] = items[key][--sizes[key]];
    }

    public void remove(int key, int item) {
        removeAt(key, indexOf(key, item));
    }

    public int removeLast(int key) {
        return items[key][--sizes[key]];
    }

    public void clear(int key) {
        sizes[key] = 0;
    }
}
