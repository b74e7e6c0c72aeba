package dev.traindesign.evaluation.internal.audit;

import dev.traindesign.evaluation.internal.limits.Rulebook;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** An instance looked up by name. It does its own arithmetic, so that a fault in the search's cannot hide. */
public final class Railroad {
    private final Rulebook rulebook;
    private final Map<String, Station> stations = new HashMap<>();
    private final Map<String, Block> blocks = new HashMap<>();
    private final Map<String, Map<String, Link>> links = new HashMap<>();
    private final Map<StationPair, CrewSegment> segments = new HashMap<>();
    private final Map<String, List<CrewSegment>> segmentsAt = new HashMap<>();
    private final Map<StationPair, Optional<BigDecimal>> segmentMiles = new ConcurrentHashMap<>();

    private final StepLimit steps;
    private final LegPathSearch paths;

    public Railroad(Instance instance) {
        this(instance, Long.MAX_VALUE);
    }

    public Railroad(Instance instance, long mostSteps) {
        steps = new StepLimit(mostSteps);
        paths = new LegPathSearch(instance.links(), steps);
        rulebook = new Rulebook(instance);
        instance.stations().forEach(station -> stations.put(station.id(), station));
        instance.blocks().forEach(block -> blocks.put(block.id(), block));
        for (Link link : instance.links()) {
            links.computeIfAbsent(link.from(), station -> new HashMap<>()).put(link.to(), link);
            links.computeIfAbsent(link.to(), station -> new HashMap<>()).put(link.from(), link);
        }
        for (CrewSegment segment : instance.crewSegments()) {
            segments.put(new StationPair(segment.from(), segment.to()), segment);
            segments.put(new StationPair(segment.to(), segment.from()), segment);
            for (String end : List.of(segment.from(), segment.to())) {
                segmentsAt.computeIfAbsent(end, station -> new ArrayList<>()).add(segment);
            }
        }
    }

    @Nullable
    public Station station(String id) {
        return stations.get(id);
    }

    @Nullable
    public Block block(String id) {
        return blocks.get(id);
    }

    @Nullable
    public Link link(String from, String to) {
        return links.getOrDefault(from, Map.of()).get(to);
    }

    @Nullable
    public CrewSegment segment(String from, String to) {
        return segments.get(new StationPair(from, to));
    }

    /** One for each hop of the path; null where there is none. */
    public List<@Nullable Link> links(List<String> path) {
        List<@Nullable Link> along = new ArrayList<>(path.size());
        for (int i = 1; i < path.size(); i++) {
            along.add(link(path.get(i - 1), path.get(i)));
        }
        return along;
    }

    /** Empty if the path leaves the links. */
    public Optional<BigDecimal> miles(List<String> path) {
        return milesOf(links(path));
    }

    static Optional<BigDecimal> milesOf(List<@Nullable Link> along) {
        BigDecimal miles = BigDecimal.ZERO;
        for (Link link : along) {
            if (link == null) {
                return Optional.empty();
            }
            miles = miles.add(link.miles());
        }
        return Optional.of(miles);
    }

    /** Empty if no links join the end points. */
    public Optional<BigDecimal> shortestMiles(CrewSegment segment) {
        return segmentMiles.computeIfAbsent(new StationPair(segment.from(), segment.to()), key -> {
            List<String> path = shortestPath(key.from(), key.to(), (from, to) -> true);
            return path.isEmpty() ? Optional.empty() : miles(path);
        });
    }

    public BigDecimal longestLegFrom(String station) {
        List<CrewSegment> from = segmentsAt.getOrDefault(station, List.of());
        steps.take(from.size());
        return from.stream()
                .flatMap(segment -> shortestMiles(segment).stream())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }

    /** The stations of a shortest path over the allowed hops; empty if there is none. */
    public List<String> shortestPath(String from, String to, BiPredicate<String, String> allowed) {
        return paths.between(from, to, allowed);
    }

    public StepLimit steps() {
        return steps;
    }

    public Rulebook rulebook() {
        return rulebook;
    }
}
