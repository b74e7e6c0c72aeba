package dev.traindesign.network.internal;

import java.util.Arrays;

/** Unordered groups of small ints, each of which is in at most one group. An item is removed in constant time. */
public final class IntGroups extends IntLists {
    private int[] positions = new int[64];

    public IntGroups(int keys) {
        super(keys);
    }

    @Override
    public void add(int key, int item) {
        if (item >= positions.length) {
            positions = Arrays.copyOf(positions, 2 * item);
        }
        positions[item] = size(key);
        super.add(key, item);
    }

    @Override
    public int indexOf(int key, int item) {
        return positions[item];
    }

    @Override
    public void removeAt(int key, int index) {
        positions[get(key, size(key) - 1)] = index;
        super.removeAt(key, index);
    }
}
