package dev.traindesign.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.traindesign.bound.QuickBound;
import dev.traindesign.evaluation.Evaluation;
import dev.traindesign.evaluation.Evaluator;
import dev.traindesign.model.Block;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.InstanceValidator;
import dev.traindesign.model.InvalidInputException;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.solver.Algorithm;
import dev.traindesign.solver.Monitor;
import dev.traindesign.solver.Parameters;
import dev.traindesign.solver.Rng;
import dev.traindesign.solver.Solvers;
import dev.traindesign.solver.Start;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What validation lets through must not overflow the arithmetic of the search or of the bound. */
class ExtremeFiguresTest {
    private static final int NO_LIMIT = 1_000_000_000;
    private static final BigDecimal SMALLEST = BigDecimal.ONE.movePointLeft(Decimals.MAX_PLACES);

    @ParameterizedTest
    @EnumSource
    void everyAlgorithmCopesWithTheLargestAndSmallestFigures(Algorithm algorithm) {
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = InstanceValidator.validate(extreme(new Random(Rng.mix(seed))));
            Plan plan = Solvers.of(algorithm)
                    .solve(instance, Parameters.ofIterations(algorithm, 200, seed), Start.FROM_NOTHING, Monitor.NONE)
                    .plan();
            Evaluation evaluation = new Evaluator(instance).evaluate(plan);
            assertThat(evaluation.violations()).as("seed %d", seed).isEmpty();
            assertThat(QuickBound.of(instance))
                    .as("seed %d", seed)
                    .isBetween(BigDecimal.ZERO, evaluation.cost().total());
        }
    }

    @Test
    void moreCarsThanAnIntHoldsAreRefused() {
        Instance base = Example.EXAMPLE;
        List<Block> blocks = IntStream.range(0, 2200)
                .mapToObj(i -> new Block("b" + i, "A", "B", 1_000_000, BigDecimal.ONE, BigDecimal.ONE))
                .toList();
        Instance draft = new Instance(
                null, base.stations(), base.links(), base.crewSegments(), blocks, base.costs(), base.limits());
        assertThat(assertThrows(InvalidInputException.class, () -> InstanceValidator.validate(draft)))
                .hasMessageContaining("cars add up to more than 1,000,000,000");
    }

    private static Instance extreme(Random random) {
        Instance base = Example.EXAMPLE;
        Supplier<BigDecimal> cost =
                () -> List.of(BigDecimal.ZERO, SMALLEST, Decimals.LARGEST).get(random.nextInt(3));
        Supplier<BigDecimal> size = () -> random.nextBoolean() ? BigDecimal.ZERO : new BigDecimal("142857142857");
        return new Instance(
                null,
                base.stations().stream()
                        .map(station -> new Station(station.id(), cost.get()))
                        .toList(),
                base.links().stream()
                        .map(link -> new Link(
                                link.from(),
                                link.to(),
                                random.nextBoolean() ? SMALLEST : Decimals.LONGEST_LINK,
                                Decimals.LARGEST,
                                Decimals.LARGEST,
                                NO_LIMIT))
                        .toList(),
                base.crewSegments(),
                base.blocks().stream()
                        .map(block -> new Block(
                                block.id(),
                                block.origin(),
                                block.destination(),
                                random.nextBoolean() ? 1 : 1_000_000,
                                size.get(),
                                size.get()))
                        .toList(),
                new UnitCosts(cost.get(), cost.get(), cost.get(), cost.get(), cost.get(), cost.get(), Decimals.LARGEST),
                new Limits(NO_LIMIT, NO_LIMIT, NO_LIMIT));
    }
}
