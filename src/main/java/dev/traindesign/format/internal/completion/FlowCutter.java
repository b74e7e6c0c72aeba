package dev.traindesign.format.internal.completion;

import dev.traindesign.format.internal.tables.Entry;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Ids;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Cuts a flow that is too large for a train into as few blocks as will fit, of nearly equal size. Nothing is lost. */
final class FlowCutter {
    private static final int LEAST_PLACES = 3;

    private final Network network;
    private final PathSearch paths;
    private final BitSet crewed = new BitSet();
    private final long leastFeet;
    private final long leastTons;

    FlowCutter(Network network, PathSearch paths, List<CrewSegment> segments) {
        this.network = network;
        this.paths = paths;
        for (CrewSegment segment : segments) {
            paths.path(network.station(segment.from()), network.station(segment.to()), arc -> true)
                    .ifPresent(path -> Arrays.stream(path).map(Network::link).forEach(crewed::set));
        }
        leastFeet = IntStream.range(0, network.arcCount())
                .mapToLong(network::maxFeet)
                .min()
                .orElse(Long.MAX_VALUE);
        leastTons = IntStream.range(0, network.arcCount())
                .mapToLong(network::maxTons)
                .min()
                .orElse(Long.MAX_VALUE);
    }

    /** The shortest path that takes at least one of a flow's cars, where possible over links that crews run. */
    Optional<int[]> route(int flow) {
        IntPredicate usable = arc -> network.maxTrains(arc) > 0 && mostCars(flow, arc) > 0;
        return paths.path(
                        network.origin(flow),
                        network.destination(flow),
                        usable.and(arc -> crewed.get(Network.link(arc))))
                .or(() -> paths.path(network.origin(flow), network.destination(flow), usable));
    }

    /** How many blocks a flow must become, to fit on every link of its route. */
    int parts(int flow) {
        if (network.feet(flow) <= leastFeet && network.tons(flow) <= leastTons) {
            return 1;
        }
        int cars = network.cars(flow);
        int most = route(flow).stream()
                .flatMapToInt(Arrays::stream)
                .map(arc -> mostCars(flow, arc))
                .min()
                .orElse(cars);
        return (cars + most - 1) / most;
    }

    private int mostCars(int flow, int arc) {
        int cars = network.cars(flow);
        return Math.min(
                mostCars(cars, network.feet(flow), network.maxFeet(arc)),
                mostCars(cars, network.tons(flow), network.maxTons(arc)));
    }

    private static int mostCars(int cars, long size, long limit) {
        if (size <= limit) {
            return cars;
        }
        // A share may be rounded up in its last place.
        BigDecimal whole = Network.decimal(size);
        return Network.decimal(limit)
                .setScale(places(whole), RoundingMode.DOWN)
                .multiply(BigDecimal.valueOf(cars))
                .divide(whole, 0, RoundingMode.DOWN)
                .intValue();
    }

    private static int places(BigDecimal whole) {
        return Math.max(LEAST_PLACES, whole.stripTrailingZeros().scale());
    }

    /** The blocks keep the flow's other fields, and take ids such as b7-1 that are not yet taken. */
    static List<Entry> cut(Entry flow, Block validated, int parts, Set<String> ids) {
        List<Entry> blocks = new ArrayList<>();
        String stem = validated
                .id()
                .substring(
                        0,
                        validated
                                .id()
                                .offsetByCodePoints(
                                        0,
                                        Math.min(
                                                validated
                                                        .id()
                                                        .codePointCount(
                                                                0,
                                                                validated.id().length()),
                                                Ids.LONGEST / 2 - 10)));
        int number = 0;
        for (int part = 0; part < parts; part++) {
            int before = (int) ((long) validated.cars() * part / parts);
            int after = (int) ((long) validated.cars() * (part + 1) / parts);
            String id;
            do {
                id = stem + "-" + ++number;
            } while (!ids.add(id));
            Entry block = new Entry(flow.values().deepCopy(), flow.origin());
            block.values()
                    .put("id", id)
                    .put("cars", after - before)
                    .put(
                            "lengthFeet",
                            share(validated.lengthFeet(), after, validated)
                                    .subtract(share(validated.lengthFeet(), before, validated)))
                    .put(
                            "weightTons",
                            share(validated.weightTons(), after, validated)
                                    .subtract(share(validated.weightTons(), before, validated)));
            blocks.add(block);
        }
        return blocks;
    }

    private static BigDecimal share(BigDecimal whole, int cars, Block flow) {
        return whole.multiply(BigDecimal.valueOf(cars))
                .divide(BigDecimal.valueOf(flow.cars()), places(whole), RoundingMode.DOWN);
    }
}
