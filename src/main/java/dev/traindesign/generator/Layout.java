package dev.traindesign.generator;

import dev.traindesign.solver.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random points, joined by their minimum spanning tree and their convex hull. */
final class Layout {
    record Point(int x, int y) {}

    /** Two points by their numbers, the lower first. */
    record Edge(int from, int to) {
        static Edge between(int one, int other) {
            return new Edge(Math.min(one, other), Math.max(one, other));
        }
    }

    private final List<Point> points;

    Layout(List<Point> points) {
        this.points = points;
    }

    static Layout random(Rng rng, int count, int side) {
        Set<Point> points = new LinkedHashSet<>();
        while (points.size() < count) {
            points.add(new Point(rng.below(side), rng.below(side)));
        }
        return new Layout(List.copyOf(points));
    }

    List<Point> points() {
        return points;
    }

    List<Edge> edges() {
        Set<Edge> edges = new LinkedHashSet<>(spanningTree());
        List<Integer> order = IntStream.range(0, points.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> points.get(i).x())
                        .thenComparingInt(i -> points.get(i).y()))
                .collect(Collectors.toCollection(ArrayList::new));
        edges.addAll(halfHull(order));
        Collections.reverse(order);
        edges.addAll(halfHull(order));
        return List.copyOf(edges);
    }

    /** Rounded up, which keeps every link a shortest path between its ends. */
    int miles(Edge edge) {
        return (int) Math.ceil(Math.sqrt((double) squaredDistance(edge.from(), edge.to())));
    }

    private long squaredDistance(int one, int other) {
        long across = (long) points.get(one).x() - points.get(other).x();
        long up = (long) points.get(one).y() - points.get(other).y();
        return across * across + up * up;
    }

    /** Prim's algorithm. */
    private List<Edge> spanningTree() {
        int count = points.size();
        boolean[] inTree = new boolean[count];
        int[] nearest = new int[count];
        long[] distance = new long[count];
        Arrays.fill(distance, Long.MAX_VALUE);
        List<Edge> tree = new ArrayList<>();
        for (int newest = 0; tree.size() < count - 1; ) {
            inTree[newest] = true;
            int next = -1;
            for (int point = 0; point < count; point++) {
                if (inTree[point]) {
                    continue;
                }
                if (squaredDistance(newest, point) < distance[point]) {
                    distance[point] = squaredDistance(newest, point);
                    nearest[point] = newest;
                }
                next = next < 0 || distance[point] < distance[next] ? point : next;
            }
            tree.add(Edge.between(nearest[next], next));
            newest = next;
        }
        return tree;
    }

    /** Andrew's monotone chain. Points on a side of the hull stay in it, so that no link passes over a station. */
    private List<Edge> halfHull(List<Integer> order) {
        int[] chain = new int[order.size()];
        int length = 0;
        for (int point : order) {
            while (length >= 2 && turnsRight(chain[length - 2], chain[length - 1], point)) {
                length--;
            }
            chain[length++] = point;
        }
        return IntStream.range(1, length)
                .mapToObj(i -> Edge.between(chain[i - 1], chain[i]))
                .toList();
    }

    private boolean turnsRight(int first, int second, int third) {
        Point a = points.get(first);
        Point b = points.get(second);
        Point c = points.get(third);
        return (long) (b.x() - a.x()) * (c.y() - a.y()) < (long) (b.y() - a.y()) * (c.x() - a.x());
    }
}
