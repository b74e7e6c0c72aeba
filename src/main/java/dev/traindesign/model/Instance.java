package dev.traindesign.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A railroad and the blocks to move on it. Everything past the readers takes it to be valid. */
public record Instance(
        @Nullable String name,
        List<Station> stations,
        List<Link> links,
        List<CrewSegment> crewSegments,
        List<Block> blocks,
        UnitCosts costs,
        Limits limits) {
    public Instance {
        stations = List.copyOf(stations);
        links = List.copyOf(links);
        crewSegments = List.copyOf(crewSegments);
        blocks = List.copyOf(blocks);
    }
}
