package dev.traindesign.bound.internal.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.ExhaustiveSearch;
import dev.traindesign.bound.Proofs;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.bound.internal.branching.ColumnGeneration;
import dev.traindesign.bound.internal.lp.MixedIntegerRounding;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.Detail;
import dev.traindesign.bound.internal.relaxation.Loads;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PackingRowsTest {
    @Test
    void noneLiftsTheBoundAboveTheOptimum() {
        int withPackingRows = 0;
        for (int seed = 0; seed < 60; seed++) {
            Instance instance = bigBlocksOnOneLink(new Random(seed));
            BigDecimal optimum = Proofs.feasibleCost(instance, ExhaustiveSearch.optimum(instance));
            WorkMeter work = new WorkMeter(() -> false, Long.MAX_VALUE);
            Network network = new Network(instance);
            Relaxation relaxation = new Relaxation(network, new CrewPaths(network), Detail.NONE, work);
            ColumnGeneration generation = new ColumnGeneration(relaxation, QuickBound.of(instance), 1_000_000, work);
            boolean packed = false;
            for (int round = 1; round <= 16; round++) {
                long bound = generation.round(List.of(), 100, round > 4).bound();
                assertThat(relaxation.prices().decimal(bound))
                        .as("seed %d", seed)
                        .isLessThanOrEqualTo(optimum);
                packed |= generation.rows().stream()
                        .anyMatch(row -> row.size() > 0 && Row.measure(row.subject(0)) > Loads.CARS);
            }
            withPackingRows += packed ? 1 : 0;
        }
        assertThat(withPackingRows).isGreaterThan(20);
    }

    @Test
    void whatFittedAnyTrainStillFitsWhenRounded() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20_000; trial++) {
            int room = 1 + random.nextInt(200);
            MixedIntegerRounding rounding = new Loads.Rounded(Loads.TONS, room, 1 + random.nextInt(room)).rounding();
            int[] sizes = random.ints(1 + random.nextInt(6), 0, 120).toArray();
            long otherRoom = Arrays.stream(sizes).sum() + (long) random.nextInt(3);

            assertThat(Arrays.stream(sizes).mapToLong(rounding::of).sum()).isLessThanOrEqualTo(rounding.of(otherRoom));
        }
    }

    private static Instance bigBlocksOnOneLink(Random random) {
        BigDecimal hundred = BigDecimal.valueOf(100);
        BigDecimal room = BigDecimal.valueOf(11_000);
        return new Instance(
                null,
                List.of(new Station("A", hundred), new Station("B", hundred)),
                List.of(new Link("A", "B", hundred, room, room, 4)),
                List.of(new CrewSegment("A", "B")),
                IntStream.range(0, 5)
                        .mapToObj(block -> new Block(
                                "b" + block,
                                "A",
                                "B",
                                10 + random.nextInt(50),
                                BigDecimal.valueOf(1_000 + random.nextInt(5_000)),
                                BigDecimal.valueOf(2_500 + random.nextInt(4_000))))
                        .toList(),
                new UnitCosts(
                        hundred, BigDecimal.TEN, hundred, BigDecimal.ONE, hundred, hundred, BigDecimal.valueOf(200)),
                new Limits(8, 0, 0));
    }
}
