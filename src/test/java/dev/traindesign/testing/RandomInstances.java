package dev.traindesign.testing;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.model.timing.Timing;
import dev.traindesign.solver.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Small, awkward instances for property tests: tied paths, tight limits, odd and zero costs, stranded stations. */
public final class RandomInstances {
    private RandomInstances() {}

    public static Instance of(long seed, int stationCount, int blockCount) {
        Rng rng = new Rng(seed);
        List<Station> stations = IntStream.range(0, stationCount)
                .mapToObj(i -> new Station("s" + i, cost(rng, 80)))
                .toList();
        boolean tied = rng.chance(0.5);
        int mostTrains = rng.chance(0.5) ? 3 : 12;
        List<Link> links = new ArrayList<>();
        for (List<String> ends : pairs(rng, stationCount, true)) {
            BigDecimal miles =
                    tied ? BigDecimal.valueOf(20L * (1 + rng.below(2))) : BigDecimal.valueOf(50L + rng.below(900), 1);
            int maxTrains = rng.chance(0.04) ? 0 : 1 + rng.below(mostTrains);
            links.add(new Link(
                    ends.get(0),
                    ends.get(1),
                    miles,
                    whole(2000 + rng.below(6000)),
                    whole(2500 + rng.below(8000)),
                    maxTrains));
        }
        List<CrewSegment> segments = pairs(rng, stationCount, false).stream()
                .map(ends -> new CrewSegment(ends.get(0), ends.get(1)))
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (int i = 0; i < blockCount; i++) {
            int cars = 1 + rng.below(45);
            int origin = rng.below(stationCount);
            int destination = rng.chance(0.03) ? origin : (origin + 1 + rng.below(stationCount - 1)) % stationCount;
            blocks.add(new Block(
                    "b" + i,
                    "s" + origin,
                    "s" + destination,
                    cars,
                    whole(cars * 60),
                    whole(cars * (70 + rng.below(20)))));
        }
        UnitCosts costs = new UnitCosts(
                cost(rng, 1500),
                cost(rng, 15),
                cost(rng, 600),
                cost(rng, 2),
                cost(rng, 1000),
                cost(rng, 1500),
                cost(rng, rng.chance(0.3) ? 150 : 6000));
        Limits limits = new Limits(
                1 + rng.below(6),
                rng.below(4),
                rng.below(5),
                rng.chance(0.5) ? Limits.LinkTrainsCounted.BOTH_DIRECTIONS : Limits.LinkTrainsCounted.PER_DIRECTION,
                rng.chance(0.5) ? Limits.BlocksCounted.WHOLE_ROUTE : Limits.BlocksCounted.AT_ONCE);
        return new Instance("random " + seed, stations, links, segments, blocks, costs, limits);
    }

    /** As {@link #of}, under own rules. */
    public static Instance withOwnRules(long seed, int stationCount, int blockCount) {
        return withOwnRules(of(seed, stationCount, blockCount), seed);
    }

    /** Each of the nine rules is in force for half of the seeds, and then often binds on a small instance. */
    public static Instance withOwnRules(Instance instance, long seed) {
        Rng rng = new Rng(Rng.mix(seed + 1));
        // For each rule, the share of stations, links or blocks that have it.
        double[] share = IntStream.range(0, 9)
                .mapToDouble(rule -> rng.chance(0.5) ? 0.3 + 0.5 * rng.nextDouble() : 0)
                .toArray();
        return instance.withStations(instance.stations().stream()
                        .map(station -> station.withOwnRules(
                                !rng.chance(share[0] * 0.7),
                                rng.chance(share[1]) ? rng.below(7) : null,
                                rng.chance(share[2]) ? Math.max(0, rng.below(80) - 20) : null,
                                rng.chance(share[3]) ? cost(rng, 20) : null))
                        .toList())
                .withLinks(instance.links().stream()
                        .map(link -> link.withOwnRules(rng.chance(share[4]) ? whole(500 + rng.below(9000)) : null))
                        .toList())
                .withBlocks(instance.blocks().stream()
                        .map(block -> block.withOwnRules(
                                rng.chance(share[5]) ? cost(rng, rng.chance(0.3) ? 100 : 9000) : null,
                                rng.chance(share[6]) ? rng.below(4) : null))
                        .toList())
                .withLimits(instance.limits()
                        .withOwnRules(
                                share[7] > 0 ? whole(40 + 20 * rng.below(12)) : null,
                                share[8] > 0 ? rng.below(3) : null));
    }

    /** A daily or weekly cycle, in which trains may take longer than a cycle and headways and work tracks often bind. */
    public static Instance timed(Instance instance, long seed) {
        Rng rng = new Rng(Rng.mix(seed + 2));
        int hours = rng.chance(0.5) ? 24 : 168;
        int unit = hours * (rng.chance(0.3) ? 12 : 2);
        Timing timing = new Timing(
                hours,
                BigDecimal.valueOf(rng.chance(0.3) ? 3 : 50 + rng.below(300), 1),
                rng.below(2 * unit),
                rng.below(unit),
                rng.below(4 * unit),
                rng.below(unit),
                cost(rng, 3),
                cost(rng, 150),
                cost(rng, 6));
        return instance.withTiming(timing)
                .withStations(instance.stations().stream()
                        .map(station -> station.withTiming(
                                rng.chance(0.5) ? 1 + rng.below(2) : null, rng.chance(0.3) ? rng.below(2000) : null))
                        .toList())
                .withLinks(instance.links().stream()
                        .map(link -> link.withTiming(rng.chance(0.4) ? whole(15 + 5 * rng.below(8)) : null))
                        .toList())
                .withBlocks(instance.blocks().stream()
                        .map(block -> block.withTiming(
                                rng.chance(0.7) ? rng.below(60 * hours) : null,
                                rng.chance(0.5) ? BigDecimal.valueOf(rng.below(6000), 2) : null))
                        .toList());
    }

    /** Distinct pairs of stations; if spanning, they join nearly every station to an earlier one. */
    private static List<List<String>> pairs(Rng rng, int stations, boolean spanning) {
        Set<List<String>> pairs = new LinkedHashSet<>();
        for (int i = 1; spanning && i < stations; i++) {
            if (i == 1 || rng.chance(0.95)) {
                pairs.add(List.of("s" + i, "s" + rng.below(i)));
            }
        }
        for (int i = 1 + rng.below(stations) + (spanning ? 0 : stations / 2); i > 0; i--) {
            int from = 1 + rng.below(stations - 1);
            pairs.add(List.of("s" + from, "s" + rng.below(from)));
        }
        return List.copyOf(pairs);
    }

    private static BigDecimal cost(Rng rng, int most) {
        return rng.chance(0.08) ? BigDecimal.ZERO : BigDecimal.valueOf(1L + rng.below(most * 100), 2);
    }

    private static BigDecimal whole(int value) {
        return BigDecimal.valueOf(value);
    }
}
