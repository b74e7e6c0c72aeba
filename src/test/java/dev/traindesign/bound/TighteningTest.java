package dev.traindesign.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.bound.LowerBound.Method;
import dev.traindesign.bound.LowerBound.State;
import dev.traindesign.bound.Proofs.Proof;
import dev.traindesign.format.InputLimits;
import dev.traindesign.format.InstanceFiles;
import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Decimals;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.RandomInstances;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TighteningTest {
    private static final long AMPLE = 1_000_000_000;

    private static Instance read(Path file) throws IOException {
        return InstanceFiles.read(Files.readAllBytes(file), InputLimits.DEFAULT).instance();
    }

    private static Instance example() throws IOException {
        return read(Path.of("examples/example1.json"));
    }

    @Test
    void provesThePapersExampleOptimalWithRisingBounds() throws IOException {
        Proof proof = Proofs.of(example(), AMPLE);

        assertThat(proof.value()).isEqualByComparingTo("47193");
        assertThat(proof.state()).isEqualTo(State.COMPLETED);
        assertThat(proof.bounds()).extracting(LowerBound::value).isSorted().doesNotHaveDuplicates();
        assertThat(proof.bounds().stream().map(LowerBound::method).distinct()).containsExactly(Method.values());
    }

    /** The plans' costs were confirmed by an independent checker. */
    @ParameterizedTest
    @CsvSource({"example.csv, 14916.25, 14916.25", "dataset1.csv, 1960000, 1975746", "dataset2.csv, 3090000, 3115029"})
    void comesCloseOnTheCompetitionsInstances(String file, BigDecimal atLeast, BigDecimal planCost) throws IOException {
        assertThat(Proofs.of(read(CompetitionData.file("ras2011/" + file)), AMPLE)
                        .value())
                .isBetween(atLeast, planCost);
    }

    /** Trains that pool their blocks would prove 45,625. */
    @Test
    void tellsTrainsApartWhereTheirLimitsBind() throws IOException {
        assertThat(Proofs.of(read(CompetitionData.file("cases/weak-bound.json")), AMPLE)
                        .value())
                .isEqualByComparingTo("126475");
    }

    @Test
    void neverExceedsAFeasiblePlan() {
        for (int seed = 0; seed < 30; seed++) {
            Instance instance = RandomInstances.of(seed, 6 + seed % 10, 8 + seed % 17);
            assertThat(Proofs.of(instance, 30_000_000).value())
                    .as(instance.name())
                    .isLessThanOrEqualTo(Proofs.feasibleCost(instance, Proofs.annealed(instance, 3_000)));
        }
    }

    @Test
    void stoppingAtAnyMomentGivesTheStartOfTheSameSequence() throws IOException {
        List<LowerBound> all = Proofs.of(example(), AMPLE).bounds();
        for (long steps = 1; steps < 2_000_000; steps *= 3) {
            Proof stopped = Proofs.of(example(), steps);

            assertThat(stopped.state()).isEqualTo(State.STOP_REQUESTED);
            assertThat(stopped.bounds())
                    .isNotEmpty()
                    .isEqualTo(all.subList(0, stopped.bounds().size()));
        }
    }

    @Test
    void littleMemoryWeakensTheBoundAndNothingElse() throws IOException {
        Proof none = Proofs.of(example(), 1_000, AMPLE);
        assertThat(none.state()).isEqualTo(State.TOO_LARGE);
        assertThat(none.bounds()).containsExactly(LowerBound.quick(example()));

        for (long bytes = 30_000; bytes < 150_000; bytes += 15_000) {
            assertThat(Proofs.of(example(), bytes, 10_000_000).value()).isBetween(none.value(), new BigDecimal(47193));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.0001", "1000", "100000000"})
    void theScaleOfCostsDoesNotMatter(BigDecimal times) throws IOException {
        Instance was = example();
        UnitCosts costs = was.costs();
        Instance scaled = new Instance(
                null,
                was.stations().stream()
                        .map(at -> new Station(at.id(), at.swapCost().multiply(times)))
                        .toList(),
                was.links(),
                was.crewSegments(),
                was.blocks(),
                new UnitCosts(
                        costs.trainStart().multiply(times),
                        costs.trainMile().multiply(times),
                        costs.workEvent().multiply(times),
                        costs.carMile().multiply(times),
                        costs.crewImbalance().multiply(times),
                        costs.trainImbalance().multiply(times),
                        costs.missedCar().multiply(times)),
                was.limits());

        assertThat(Proofs.of(scaled, AMPLE).value()).isEqualByComparingTo(times.multiply(new BigDecimal(47193)));
    }

    @Test
    void limitsAndPenaltiesMeantAsInfiniteLeaveItTight() throws IOException {
        Instance was = example();
        UnitCosts costs = was.costs();
        int many = 1_000_000_000;
        Instance unlimited = new Instance(
                null,
                was.stations(),
                was.links().stream()
                        .map(link -> new Link(
                                link.from(), link.to(), link.miles(), Decimals.LARGEST, Decimals.LARGEST, many))
                        .toList(),
                was.crewSegments(),
                was.blocks(),
                new UnitCosts(
                        costs.trainStart(),
                        costs.trainMile(),
                        costs.workEvent(),
                        costs.carMile(),
                        costs.crewImbalance(),
                        costs.trainImbalance(),
                        Decimals.LARGEST),
                new Limits(many, many, many));
        BigDecimal cost = Proofs.feasibleCost(unlimited, Proofs.annealed(unlimited, 5_000));

        assertThat(Proofs.of(unlimited, 100_000_000).value()).isBetween(cost.multiply(new BigDecimal("0.95")), cost);
    }

    @Test
    void withNothingToDecideItEndsAtTheOnlyCost() throws IOException {
        Instance was = example();
        Instance noBlocks = new Instance(
                null, was.stations(), was.links(), was.crewSegments(), List.of(), was.costs(), was.limits());
        Instance noCrews =
                new Instance(null, was.stations(), was.links(), List.of(), was.blocks(), was.costs(), was.limits());

        for (Instance instance : List.of(noBlocks, noCrews)) {
            Proof proof = Proofs.of(instance, AMPLE);
            assertThat(proof.value()).isEqualByComparingTo(Proofs.feasibleCost(instance, Plan.empty(instance)));
            assertThat(proof.state()).isEqualTo(State.COMPLETED);
        }
    }

    /** One segment across a grid has 48,620 tied paths, and the blocks need both of its outermost ones. */
    @Test
    void anyTiedPathMayBeTheOne() throws IOException {
        int side = 10;
        List<Station> stations = new ArrayList<>();
        List<Link> links = new ArrayList<>();
        BigDecimal room = new BigDecimal(9000);
        for (int at = 0; at < side * side; at++) {
            stations.add(new Station("s" + at, BigDecimal.TEN));
            if (at % side > 0) {
                links.add(new Link("s" + (at - 1), "s" + at, BigDecimal.TEN, room, room, 4));
            }
            if (at >= side) {
                links.add(new Link("s" + (at - side), "s" + at, BigDecimal.TEN, room, room, 4));
            }
        }
        List<Block> blocks = List.of(
                new Block("out", "s0", "s9", 10, BigDecimal.TEN, BigDecimal.TEN),
                new Block("back", "s90", "s0", 10, BigDecimal.TEN, BigDecimal.TEN));
        Instance grid = new Instance(
                null,
                stations,
                links,
                List.of(new CrewSegment("s0", "s99")),
                blocks,
                example().costs(),
                example().limits());
        // One round trip: a start, 360 train miles, two work events and 1,800 car miles.
        BigDecimal roundTrip = new BigDecimal(400 + 3600 + 700 + 1350);

        assertThat(Proofs.of(grid, 300_000_000).value())
                .isBetween(roundTrip.multiply(new BigDecimal("0.95")), roundTrip);
    }
}
