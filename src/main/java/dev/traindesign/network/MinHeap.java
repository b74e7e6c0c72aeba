package dev.traindesign.network;

import java.util.Arrays;

/** A priority queue of ints by long keys. It allocates only to grow, and breaks ties the same way on every JVM. */
public final class MinHeap {
    private long[] keys = new long[64];
    private int[] items = new int[64];
    private int size;

    public MinHeap() {
        clear();
    }

    public void clear() {
        size = 0;
        keys[0] = Long.MAX_VALUE;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    /** {@link Long#MAX_VALUE} if it is empty. */
    public long leastKey() {
        return keys[0];
    }

    public void add(long key, int item) {
        if (size == keys.length) {
            grow();
        }
        int at = size++;
        while (at > 0 && keys[(at - 1) >> 1] > key) {
            int parent = (at - 1) >> 1;
            keys[at] = keys[parent];
            items[at] = items[parent];
            at = parent;
        }
        keys[at] = key;
        items[at] = item;
    }

    private void grow() {
        keys = Arrays.copyOf(keys, 2 * size);
        items = Arrays.copyOf(items, 2 * size);
    }

    public int removeLeast() {
        int least = items[0];
        long key = keys[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[at] = keys[child];
            items[at] = items[child];
            at = child;
        }
        keys[at] = key;
        items[at] = items[size];
        keys[size] = Long.MAX_VALUE;
        return least;
    }
}
