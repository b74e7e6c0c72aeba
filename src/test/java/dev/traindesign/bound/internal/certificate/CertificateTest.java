package dev.traindesign.bound.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.ExhaustiveSearch;
import dev.traindesign.bound.Proofs;
import dev.traindesign.bound.QuickBound;
import dev.traindesign.bound.TinyInstances;
import dev.traindesign.bound.internal.branching.ColumnGeneration;
import dev.traindesign.bound.internal.lp.WorkMeter;
import dev.traindesign.bound.internal.relaxation.BlockTerms;
import dev.traindesign.bound.internal.relaxation.Detail;
import dev.traindesign.bound.internal.relaxation.Relaxation;
import dev.traindesign.bound.internal.relaxation.Row;
import dev.traindesign.model.Instance;
import dev.traindesign.network.CrewPaths;
import dev.traindesign.network.Network;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CertificateTest {
    private static final double[] WILD = {Double.NaN, Double.POSITIVE_INFINITY, -1e300, 1e18, -1e12, 1e9};

    @Test
    void noMultipliersCanMakeItWrong() {
        Random random = new Random(1);
        int aboveQuick = 0;
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = TinyInstances.of(seed);
            BigDecimal optimum = Proofs.feasibleCost(instance, ExhaustiveSearch.optimum(instance));
            BigDecimal quick = QuickBound.of(instance);
            WorkMeter work = new WorkMeter(() -> false, Long.MAX_VALUE);
            Network network = new Network(instance);
            Relaxation relaxation = new Relaxation(network, new CrewPaths(network), Detail.NONE, work);
            ColumnGeneration generation = new ColumnGeneration(relaxation, quick, 1_000_000, work);
            for (int round = 0; round < 12; round++) {
                generation.round(List.of(), 50, round > 3);
            }
            List<Row> rows = generation.rows();
            double[] good = rows.stream().mapToDouble(row -> row.smoothed).toArray();
            FixedPoint fixedPoint = new FixedPoint(relaxation, quick);
            Certificate certificate = new Certificate(relaxation, fixedPoint, work, (block, trip) -> {});

            for (int trial = 0; trial < 50; trial++) {
                double noise = Math.pow(10, random.nextInt(7) - 3);
                for (int row = 0; row < good.length; row++) {
                    rows.get(row).smoothed = good[row] + noise * random.nextGaussian();
                }
                if (trial % 3 == 0) {
                    rows.get(random.nextInt(good.length)).smoothed = WILD[random.nextInt(WILD.length)];
                }
                long proven = certificate.prove(rows, new BlockTerms(relaxation, rows, work), (block, trip) -> {});
                BigDecimal bound = relaxation.prices().decimal(fixedPoint.bound(proven));

                assertThat(bound).as(instance.name()).isLessThanOrEqualTo(optimum);
                aboveQuick += bound.compareTo(quick) > 0 ? 1 : 0;
            }
        }
        assertThat(aboveQuick).as("trials that could have gone wrong").isGreaterThan(500);
    }
}
