package dev.traindesign.evaluation.internal.reach;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Stations joined into groups (union-find). Paths are not compressed, so that joins can be undone. */
final class Groups {
    private final int[] parent;
    private final int[] size;
    private final int[] joined;
    private int joins;

    Groups(int stations) {
        parent = IntStream.range(0, stations).toArray();
        size = new int[stations];
        Arrays.fill(size, 1);
        joined = new int[stations];
    }

    int groupOf(int station) {
        int root = station;
        while (parent[root] != root) {
            root = parent[root];
        }
        return root;
    }

    boolean together(int one, int other) {
        return groupOf(one) == groupOf(other);
    }

    boolean alone(int station) {
        return size[groupOf(station)] == 1;
    }

    void join(int one, int other) {
        int first = groupOf(one);
        int second = groupOf(other);
        if (first != second) {
            int small = size[first] < size[second] ? first : second;
            int large = first + second - small;
            parent[small] = large;
            size[large] += size[small];
            joined[joins++] = small;
        }
    }

    int mark() {
        return joins;
    }

    void undoTo(int mark) {
        while (joins > mark) {
            int small = joined[--joins];
            size[parent[small]] -= size[small];
            parent[small] = small;
        }
    }
}
