package dev.traindesign.solver.annealing;

import dev.traindesign.solver.Rng;
import java.util.Arrays;

/** A growing list of ints. */
final class IntList {
    /** Only the first {@link #size} items count, and only until the list changes. */
    int[] items = new int[64];

    private int size;

    int size() {
        return size;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int get(int index) {
        return items[index];
    }

    void set(int index, int item) {
        items[index] = item;
    }

    void add(int item) {
        if (size == items.length) {
            grow();
        }
        items[size++] = item;
    }

    /** Apart from {@link #add}, which is inlined everywhere and so must stay small. */
    private void grow() {
        items = Arrays.copyOf(items, 2 * size);
    }

    int removeLast() {
        return items[--size];
    }

    void clear() {
        size = 0;
    }

    void reverse() {
        for (int i = 0; i < size / 2; i++) {
            swap(i, size - 1 - i);
        }
    }

    void shuffle(Rng rng) {
        for (int i = size - 1; i > 0; i--) {
            swap(i, rng.below(i + 1));
        }
    }

    void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }

    int pick(Rng rng) {
        return items[rng.below(size)];
    }

    int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** Where an item comes again, drops it and all in between. */
    void removeLoops() {
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int at = 0;
            while (at < kept && items[at] != items[i]) {
                at++;
            }
            items[at] = items[i];
            kept = at + 1;
        }
        size = kept;
    }

    void shorten(int by) {
        size -= by;
    }
}
