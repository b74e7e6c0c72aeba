package dev.traindesign.bound;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.solver.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Instances small enough to search exhaustively: few passages allowed, odd and zero costs, ties, tight limits. */
public final class TinyInstances {
    /** Over all links together. It bounds the legs of any plan. */
    private static final int MOST_PASSAGES = 8;

    private TinyInstances() {}

    public static Instance of(long seed) {
        Random random = new Random(Rng.mix(seed));
        int stationCount = 2 + (1 + random.nextInt(10)) / 3;
        List<Station> stations = IntStream.range(0, stationCount)
                .mapToObj(i -> new Station("s" + i, cost(random, 200)))
                .toList();
        boolean perDirection = stationCount < 5 && random.nextInt(3) == 0;
        List<Link> links = links(random, stationCount, perDirection ? MOST_PASSAGES / 2 : MOST_PASSAGES);
        List<CrewSegment> segments = new ArrayList<>();
        for (int to = 1; to < stationCount; to++) {
            for (int from = 0; from < to; from++) {
                if (random.nextInt(stationCount) < 2 || (from == 0 && to == 2)) {
                    segments.add(new CrewSegment("s" + from, "s" + to));
                }
            }
        }
        List<Block> blocks = new ArrayList<>();
        for (int i = 2 + random.nextInt(4); i > 0; i--) {
            int origin = random.nextInt(stationCount);
            int step = random.nextInt(40) == 0 ? 0 : 1 + random.nextInt(stationCount - 1);
            int cars = 1 + random.nextInt(40);
            blocks.add(new Block(
                    "b" + i,
                    "s" + origin,
                    "s" + (origin + step) % stationCount,
                    cars,
                    BigDecimal.valueOf(cars * 60L),
                    BigDecimal.valueOf(cars * (7000L + random.nextInt(2000)), 2)));
        }
        UnitCosts costs = new UnitCosts(
                cost(random, 1000),
                cost(random, 15),
                cost(random, 600),
                cost(random, 2),
                cost(random, 800),
                cost(random, 1000),
                cost(random, random.nextInt(3) == 0 ? 200 : 5000));
        Limits limits = new Limits(
                1 + random.nextInt(4),
                random.nextInt(3),
                random.nextInt(4),
                perDirection ? Limits.LinkTrainsCounted.PER_DIRECTION : Limits.LinkTrainsCounted.BOTH_DIRECTIONS,
                random.nextBoolean() ? Limits.BlocksCounted.WHOLE_ROUTE : Limits.BlocksCounted.AT_ONCE);
        return new Instance("tiny " + seed, stations, links, segments, blocks, costs, limits);
    }

    /** The same instance under some of the nine own rules, which may raise its optimum or lower it. */
    public static Instance withOwnRules(long seed) {
        Instance plain = of(seed);
        Random random = new Random(Rng.mix(~seed));
        return plain.withStations(plain.stations().stream()
                        .map(station -> station.withOwnRules(
                                sometimes(random, 6, false),
                                sometimes(random, 5, random.nextInt(4)),
                                sometimes(random, 3, random.nextInt(50)),
                                sometimes(random, 3, cost(random, 10))))
                        .toList())
                .withLinks(plain.links().stream()
                        .map(link -> link.withOwnRules(sometimes(random, 3, BigDecimal.valueOf(random.nextInt(9000)))))
                        .toList())
                .withBlocks(plain.blocks().stream()
                        .map(block -> block.withOwnRules(
                                sometimes(random, 4, cost(random, 3000)), sometimes(random, 3, random.nextInt(3))))
                        .toList())
                .withLimits(plain.limits()
                        .withOwnRules(
                                sometimes(random, 3, BigDecimal.valueOf(30L * (1 + random.nextInt(5)))),
                                sometimes(random, 3, random.nextInt(2))));
    }

    private static <T> T sometimes(Random random, int onceIn, T value) {
        return random.nextInt(onceIn) == 0 ? value : null;
    }

    /** A line, a ring or a tree. A ring of equal links has tied paths. */
    private static List<Link> links(Random random, int stations, int passages) {
        boolean tree = random.nextInt(4) == 0;
        boolean equal = random.nextBoolean();
        int count = !tree && stations > 2 && random.nextInt(3) > 0 ? stations : stations - 1;
        int[] maxTrains = new int[count];
        Arrays.setAll(maxTrains, link -> random.nextInt(25) == 0 ? 0 : 1);
        for (int more = Math.min(passages - count, 1 + random.nextInt(2 + count)); more > 0; more--) {
            maxTrains[random.nextInt(count)]++;
        }
        List<Link> links = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            links.add(new Link(
                    "s" + (tree ? random.nextInt(i + 1) : i),
                    "s" + (i + 1) % stations,
                    equal ? BigDecimal.valueOf(30) : BigDecimal.valueOf(50L + random.nextInt(700), 1),
                    BigDecimal.valueOf(1800L + random.nextInt(3500)),
                    BigDecimal.valueOf(2500L + random.nextInt(4500)),
                    maxTrains[i]));
        }
        return links;
    }

    private static BigDecimal cost(Random random, int most) {
        return random.nextInt(10) == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(1L + random.nextInt(most * 100), 2);
    }
}
