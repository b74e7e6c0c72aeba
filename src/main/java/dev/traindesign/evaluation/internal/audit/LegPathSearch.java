package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.model.Link;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** Dijkstra's search over the links, in exact miles. Its cost is that of the stations it reaches, not of all. */
final class LegPathSearch {
    private record Arc(Node to, BigDecimal miles) {}

    private record Reached(
            Node node, BigDecimal miles, @Nullable Reached previous) implements Comparable<Reached> {
        @Override
        public int compareTo(Reached other) {
            return miles.compareTo(other.miles);
        }
    }

    private static final class Node {
        final String station;
        final List<Arc> arcs = new ArrayList<>();

        /** The search in which the miles were found. */
        long search;

        BigDecimal miles = BigDecimal.ZERO;

        Node(String station) {
            this.station = station;
        }
    }

    private final Map<String, Node> nodes = new HashMap<>();
    private final StepLimit steps;
    private long search;

    LegPathSearch(List<Link> links, StepLimit steps) {
        this.steps = steps;
        for (Link link : links) {
            Node from = nodes.computeIfAbsent(link.from(), Node::new);
            Node to = nodes.computeIfAbsent(link.to(), Node::new);
            from.arcs.add(new Arc(to, link.miles()));
            to.arcs.add(new Arc(from, link.miles()));
        }
    }

    /** The stations of a shortest path over the allowed hops; empty if there is none. */
    synchronized List<String> between(String from, String to, BiPredicate<String, String> allowed) {
        search++;
        Node end = nodes.get(to);
        PriorityQueue<Reached> queue = new PriorityQueue<>();
        reach(nodes.computeIfAbsent(from, Node::new), BigDecimal.ZERO, null, queue);
        while (!queue.isEmpty()) {
            Reached here = queue.remove();
            Node node = here.node();
            if (node.equals(end)) {
                Deque<String> path = new ArrayDeque<>();
                for (Reached step = here; step != null; step = step.previous()) {
                    path.addFirst(step.node().station);
                }
                return List.copyOf(path);
            }
            if (here.miles().compareTo(node.miles) == 0) {
                steps.take(node.arcs.size());
                for (Arc arc : node.arcs) {
                    BigDecimal miles = here.miles().add(arc.miles());
                    if ((arc.to().search != search || miles.compareTo(arc.to().miles) < 0)
                            && allowed.test(node.station, arc.to().station)) {
                        reach(arc.to(), miles, here, queue);
                    }
                }
            }
        }
        return List.of();
    }

    private void reach(Node node, BigDecimal miles, @Nullable Reached previous, PriorityQueue<Reached> queue) {
        node.search = search;
        node.miles = miles;
        queue.add(new Reached(node, miles, previous));
    }
}
