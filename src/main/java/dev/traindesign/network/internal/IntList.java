package dev.traindesign.network.internal;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[64];
    private int size;

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            grow();
        }
        items[size++] = item;
    }

    /** Apart from {@link #add}, which is inlined everywhere and so must stay small. */
    private void grow() {
        items = Arrays.copyOf(items, 2 * size);
    }

    public int removeLast() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    public void reverse() {
        for (int i = 0; i < size / 2; i++) {
            swap(i, size - 1 - i);
        }
    }

    public void swap(int i, int j) {
        int item = items[i];
        items[i] = items[j];
        items[j] = item;
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }

    /** Where an item comes again, drops it and all in between. */
    public void removeLoops() {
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

    public void shorten(int by) {
        size -= by;
    }
}
