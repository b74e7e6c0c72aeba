package dev.traindesign.solver.annealing;

import static dev.traindesign.solver.annealing.Searches.cost;
import static dev.traindesign.solver.annealing.Searches.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.solver.Rng;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Decisions that pay only together, each at several sizes. A train holds 100 cars, and a link is 10 miles long. */
class JointDecisionsTest {
    private static final int ITERATIONS = 10_000;

    @ParameterizedTest
    @ValueSource(ints = {2, 6, 25})
    void aSingleTrackGoesToTheManySmallBlocksRatherThanTheOneLarge(int links) {
        List<Block> blocks = new ArrayList<>(List.of(block("large", links, 0, 70)));
        IntStream.range(0, 8).forEach(i -> blocks.add(block("small" + i, 0, links, 10)));

        assertThat(missedCars(line(links, links + 1, 1, blocks, costs(0, 5000), 8)))
                .isEqualTo(70);
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 20, 60})
    void blocksThatPayForATrainOnlyAllTogetherAreCarried(int count) {
        // The train costs 700, and a car 30 for its miles.
        List<Block> blocks =
                IntStream.range(0, count).mapToObj(i -> block("b" + i, 0, 3, 1)).toList();

        assertThat(missedCars(line(3, 4, 9, blocks, costs(0, 31 + 700 / count), count)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10, 25})
    void blocksThatFillEveryTrainExactlyAreAllCarried(int trains) {
        assertThat(missedCars(line(2, 3, trains, exactLoads(trains), costs(0, 5000), 8)))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 10})
    void andTakeNoMoreTrainsWhereTheLineHasRoom(int trains) {
        Instance instance = line(1, 2, 2 * trains, exactLoads(trains), costs(0, 5000), 8);

        assertThat(search(instance, ITERATIONS, 1, 1).plan().trains()).hasSize(trains);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6, 40})
    void aTrainGoesRoundARingRatherThanLeaveADearImbalance(int links) {
        Instance ring = line(links, links, 1, List.of(block("b", 0, 1, 10)), costs(1_000_000_000, 5000), 8);

        // The start, the train's miles, the block's miles and its set-out.
        assertThat(cost(ring, search(ring, ITERATIONS, 1, 1).plan()))
                .isEqualByComparingTo(BigDecimal.valueOf(400 + 100L * links + 100 + 350));
    }

    private static List<Block> exactLoads(int trains) {
        Rng rng = new Rng(trains);
        List<Block> blocks = new ArrayList<>();
        for (int train = 0; train < trains; train++) {
            int first = 26 + rng.below(11);
            int second = 26 + rng.below(11);
            for (int cars : new int[] {first, second, 100 - first - second}) {
                blocks.add(rng.below(blocks.size() + 1), block("b" + blocks.size(), 0, 1, cars));
            }
        }
        return blocks;
    }

    private static int missedCars(Instance instance) {
        Plan plan = search(instance, ITERATIONS, 1, 1).plan();
        cost(instance, plan);
        return IntStream.range(0, instance.blocks().size())
                .filter(i -> plan.itineraries().get(i).rides().isEmpty())
                .map(i -> instance.blocks().get(i).cars())
                .sum();
    }

    /** A ring if it has as many stations as links. Each link is a crew segment. */
    private static Instance line(
            int links, int stations, int mostTrains, List<Block> blocks, UnitCosts costs, int blocksPerTrain) {
        BigDecimal hundred = BigDecimal.valueOf(100);
        List<Link> track = IntStream.range(0, links)
                .mapToObj(
                        i -> new Link("s" + i, "s" + (i + 1) % stations, BigDecimal.TEN, hundred, hundred, mostTrains))
                .toList();
        return new Instance(
                null,
                IntStream.range(0, stations)
                        .mapToObj(i -> new Station("s" + i, BigDecimal.TEN))
                        .toList(),
                track,
                track.stream()
                        .map(link -> new CrewSegment(link.from(), link.to()))
                        .toList(),
                blocks,
                costs,
                new Limits(
                        blocksPerTrain,
                        3,
                        4,
                        Limits.LinkTrainsCounted.BOTH_DIRECTIONS,
                        Limits.BlocksCounted.WHOLE_ROUTE));
    }

    private static Block block(String id, int origin, int destination, int cars) {
        return new Block(id, "s" + origin, "s" + destination, cars, BigDecimal.valueOf(cars), BigDecimal.valueOf(cars));
    }

    private static UnitCosts costs(int trainImbalance, int missedCar) {
        return new UnitCosts(
                BigDecimal.valueOf(400),
                BigDecimal.TEN,
                BigDecimal.valueOf(350),
                BigDecimal.ONE,
                BigDecimal.ZERO,
                BigDecimal.valueOf(trainImbalance),
                BigDecimal.valueOf(missedCar));
    }
}
