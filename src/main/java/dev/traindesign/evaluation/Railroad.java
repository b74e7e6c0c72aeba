package dev.traindesign.evaluation;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An instance looked up by name. It does its own arithmetic, so that a fault in the search's cannot hide. */
final class Railroad {
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Map<String, Link>> links = new HashMap<>();
    private final Map<List<String>, CrewSegment> segments = new HashMap<>();
    private final Map<CrewSegment, Optional<BigDecimal>> segmentMiles = new ConcurrentHashMap<>();

    Railroad(Instance instance) {
        instance.stations().forEach(station -> stations.put(station.id(), station));
        instance.blocks().forEach(block -> blocks.put(block.id(), block));
        for (Link link : instance.links()) {
            links.computeIfAbsent(link.from(), station -> new HashMap<>()).put(link.to(), link);
            links.computeIfAbsent(link.to(), station -> new HashMap<>()).put(link.from(), link);
        }
        for (CrewSegment segment : instance.crewSegments()) {
            segments.put(List.of(segment.from(), segment.to()), segment);
            segments.put(List.of(segment.to(), segment.from()), segment);
        }
    }

    @Nullable
    Station station(String id) {
        return stations.get(id);
    }

    @Nullable
    Block block(String id) {
        return blocks.get(id);
    }

    @Nullable
    Link link(String from, String to) {
        return links.getOrDefault(from, Map.of()).get(to);
    }

    @Nullable
    CrewSegment segment(String from, String to) {
        return segments.get(List.of(from, to));
    }

    /** Empty if no links join the end points. */
    Optional<BigDecimal> shortestMiles(CrewSegment segment) {
        return segmentMiles.computeIfAbsent(segment, this::dijkstra);
    }

    private Optional<BigDecimal> dijkstra(CrewSegment segment) {
        record Reached(String station, BigDecimal miles) {}
        PriorityQueue<Reached> queue = new PriorityQueue<>(Comparator.comparing(Reached::miles));
        queue.add(new Reached(segment.from(), BigDecimal.ZERO));
        Set<String> done = new HashSet<>();
        while (!queue.isEmpty()) {
            Reached here = queue.remove();
            if (here.station().equals(segment.to())) {
                return Optional.of(here.miles());
            }
            if (done.add(here.station())) {
                links.getOrDefault(here.station(), Map.of())
                        .forEach((next, link) ->
                                queue.add(new Reached(next, here.miles().add(link.miles()))));
            }
        }
        return Optional.empty();
    }
}
