package dev.traindesign.model;

import dev.traindesign.model.internal.fields.Field;
import dev.traindesign.model.internal.fields.InstanceFields;
import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A railroad and the blocks to move on it. Everything past the readers takes it to be valid. */
public record Instance(
        @Nullable String name,
        List<Station> stations,
        List<Link> links,
        List<CrewSegment> crewSegments,
        List<Block> blocks,
        UnitCosts costs,
        Limits limits,
        @Nullable Timing timing) {
    public Instance {
        stations = List.copyOf(stations);
        links = List.copyOf(links);
        crewSegments = List.copyOf(crewSegments);
        blocks = List.copyOf(blocks);
    }

    public Instance(
            @Nullable String name,
            List<Station> stations,
            List<Link> links,
            List<CrewSegment> crewSegments,
            List<Block> blocks,
            UnitCosts costs,
            Limits limits) {
        this(name, stations, links, crewSegments, blocks, costs, limits, null);
    }

    /** Null makes it untimed. */
    public Instance withTiming(@Nullable Timing changed) {
        return InstanceFields.TIMING.with(this, changed);
    }

    public Instance withName(@Nullable String changed) {
        return InstanceFields.NAME.with(this, changed);
    }

    public Instance withStations(List<Station> changed) {
        return InstanceFields.STATIONS.with(this, changed);
    }

    public Instance withLinks(List<Link> changed) {
        return InstanceFields.LINKS.with(this, changed);
    }

    public Instance withCrewSegments(List<CrewSegment> changed) {
        return InstanceFields.CREW_SEGMENTS.with(this, changed);
    }

    public Instance withBlocks(List<Block> changed) {
        return InstanceFields.BLOCKS.with(this, changed);
    }

    public Instance withCosts(UnitCosts changed) {
        return InstanceFields.COSTS.with(this, changed);
    }

    public Instance withLimits(Limits changed) {
        return InstanceFields.LIMITS.with(this, changed);
    }

    /** The price of missing one of the block's cars. */
    public BigDecimal missedCarCost(Block block) {
        return Objects.requireNonNullElse(block.missedCarCost(), costs.missedCar());
    }

    public int maxSwaps(Block block) {
        return Objects.requireNonNullElse(block.maxSwaps(), limits.swapsPerBlock());
    }

    /** The fields in use that go beyond the competition's problem, by their JSON names. */
    public List<String> ownRules() {
        return InstanceFields.used(this, Field.Scope.OWN_RULE);
    }
}
