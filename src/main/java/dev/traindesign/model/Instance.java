package dev.traindesign.model;

import dev.traindesign.model.timing.Timing;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
        return new Instance(name, stations, links, crewSegments, blocks, costs, limits, changed);
    }

    public Instance withName(@Nullable String changed) {
        return new Instance(changed, stations, links, crewSegments, blocks, costs, limits, timing);
    }

    public Instance withStations(List<Station> changed) {
        return new Instance(name, changed, links, crewSegments, blocks, costs, limits, timing);
    }

    public Instance withLinks(List<Link> changed) {
        return new Instance(name, stations, changed, crewSegments, blocks, costs, limits, timing);
    }

    public Instance withCrewSegments(List<CrewSegment> changed) {
        return new Instance(name, stations, links, changed, blocks, costs, limits, timing);
    }

    public Instance withBlocks(List<Block> changed) {
        return new Instance(name, stations, links, crewSegments, changed, costs, limits, timing);
    }

    public Instance withCosts(UnitCosts changed) {
        return new Instance(name, stations, links, crewSegments, blocks, changed, limits, timing);
    }

    public Instance withLimits(Limits changed) {
        return new Instance(name, stations, links, crewSegments, blocks, costs, changed, timing);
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
        Map<String, Boolean> used = new LinkedHashMap<>();
        used.put("terminal", stations.stream().anyMatch(station -> !station.terminal()));
        used.put("maxTrainsWorked", stations.stream().anyMatch(station -> station.maxTrainsWorked() != null));
        used.put("maxSwappedCars", stations.stream().anyMatch(station -> station.maxSwappedCars() != null));
        used.put(
                "swapCostPerCar",
                stations.stream().anyMatch(station -> station.swapCostPerCar().signum() != 0));
        used.put(
                "maxWeightTonsReverse",
                links.stream()
                        .anyMatch(link -> link.maxWeightTonsFrom(link.to()).compareTo(link.maxWeightTons()) != 0));
        used.put(
                "missedCarCost",
                blocks.stream().anyMatch(block -> missedCarCost(block).compareTo(costs.missedCar()) != 0));
        used.put("maxSwaps", blocks.stream().anyMatch(block -> maxSwaps(block) != limits.swapsPerBlock()));
        used.put("milesPerTrain", limits.milesPerTrain() != null);
        used.put("reversalsPerTrain", limits.reversalsPerTrain() != null);
        used.put("timing", timing != null);
        used.values().removeIf(inUse -> !inUse);
        return List.copyOf(used.keySet());
    }
}
