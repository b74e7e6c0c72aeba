package dev.traindesign.solver.annealing;

import static dev.traindesign.solver.annealing.Searches.cost;
import static dev.traindesign.solver.annealing.Searches.search;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.CrewSegment;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Link;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Station;
import dev.traindesign.model.UnitCosts;
import dev.traindesign.solver.annealing.internal.EngineFixture;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Cases unlike the competition's, small enough to solve by eye. */
class OtherRailroadsTest {
    private static final Limits LOOSE =
            new Limits(8, 3, 4, Limits.LinkTrainsCounted.BOTH_DIRECTIONS, Limits.BlocksCounted.WHOLE_ROUTE);

    @Test
    void whereCapacityForcesAMissItMissesTheCheapestBlocks() {
        // One train, with room for 50 cars: the two blocks of 25 beat the one of 40.
        Instance instance = instance(
                List.of(link("A", "B", 50, 1)),
                List.of(new CrewSegment("A", "B")),
                List.of(block("large", "A", "B", 40), block("one", "A", "B", 25), block("other", "A", "B", 25)),
                costs(100, 5000));

        assertThat(missed(search(instance, 500, 1, 1).plan())).containsExactly("large");
    }

    @Test
    void aMissedBlockDisplacesASmallerOneAtABottleneckFarFromItsEnds() {
        List<Link> links = List.of(link("A", "B", 50, 4), link("B", "C", 50, 1), link("C", "D", 50, 4));
        Instance instance = instance(
                links,
                links.stream()
                        .map(link -> new CrewSegment(link.from(), link.to()))
                        .toList(),
                List.of(block("small", "B", "C", 20), block("large", "A", "D", 40)),
                costs(100, 5000));

        assertThat(missed(search(instance, 1, 1, 1).plan())).containsExactly("small");
    }

    @Test
    void theFirstPlanCarriesABlockThatMustSetOffAwayFromItsDestination() {
        List<Link> links =
                List.of(link("A", "D", 5, 4), link("A", "B", 50, 4), link("B", "C", 50, 4), link("C", "D", 50, 4));
        Instance instance = instance(
                links,
                links.stream()
                        .map(link -> new CrewSegment(link.from(), link.to()))
                        .toList(),
                List.of(block("long", "A", "D", 40)),
                costs(100, 5000));
        EngineFixture fixture = new EngineFixture(instance, 1);

        assertThat(missed(fixture.planOf(fixture.firstPlan()))).isEmpty();
    }

    @Test
    void blocksThatPayForATrainOnlyTogetherAreCarried() {
        // The train costs 1,100 with its miles, and each block saves 600.
        Instance instance = instance(
                List.of(link("A", "B", 50, 4)),
                List.of(new CrewSegment("A", "B")),
                List.of(block("one", "A", "B", 10), block("two", "A", "B", 10), block("three", "A", "B", 10)),
                costs(1000, 70));

        assertThat(cost(instance, search(instance, 500, 1, 1).plan())).isEqualByComparingTo("1400");
    }

    @Test
    void aBlockCheaperToMissThanToCarryIsMissed() {
        Instance instance = instance(
                List.of(link("A", "B", 50, 4)),
                List.of(new CrewSegment("A", "B")),
                List.of(block("one", "A", "B", 10)),
                costs(1000, 70));

        assertThat(search(instance, 500, 1, 1).plan()).isEqualTo(Plan.empty(instance));
    }

    @Test
    void withEveryCostZeroItStillGivesAFeasiblePlan() {
        BigDecimal zero = BigDecimal.ZERO;
        Instance instance = instance(
                List.of(link("A", "B", 50, 4)),
                List.of(new CrewSegment("A", "B")),
                List.of(block("one", "A", "B", 10)),
                new UnitCosts(zero, zero, zero, zero, zero, zero, zero));

        assertThat(cost(instance, search(instance, 5_000, 1, 2).plan())).isZero();
    }

    @Test
    void oneLegOfFiftyLinksFindsTheOnlyTiedPathThatServesEveryBlock() {
        // A grid of 26 by 26 stations has some 10^14 shortest paths from corner to corner.
        List<Link> links = new ArrayList<>();
        for (int x = 0; x <= 25; x++) {
            for (int y = 0; y < 25; y++) {
                links.add(link(x + "/" + y, x + "/" + (y + 1), 50, 4));
                links.add(link(y + "/" + x, (y + 1) + "/" + x, 50, 4));
            }
        }
        Instance instance = instance(
                links,
                List.of(new CrewSegment("0/0", "25/25")),
                List.of(block("north", "0/0", "0/25", 10), block("east", "0/25", "25/25", 10)),
                costs(100, 5000));

        Plan plan = search(instance, 3_000, 1, 1).plan();

        assertThat(missed(plan)).isEmpty();
        assertThat(plan.trains())
                .singleElement()
                .satisfies(train -> assertThat(train.route()).hasSize(51));
    }

    private static List<String> missed(Plan plan) {
        return plan.itineraries().stream()
                .filter(itinerary -> itinerary.rides().isEmpty())
                .map(Itinerary::block)
                .toList();
    }

    private static Instance instance(
            List<Link> links, List<CrewSegment> segments, List<Block> blocks, UnitCosts costs) {
        List<Station> stations = links.stream()
                .flatMap(link -> Stream.of(link.from(), link.to()))
                .distinct()
                .map(id -> new Station(id, BigDecimal.ZERO))
                .toList();
        return new Instance(null, stations, links, segments, blocks, costs, LOOSE);
    }

    /** Ten miles long. */
    private static Link link(String from, String to, int mostCars, int mostTrains) {
        return new Link(
                from, to, BigDecimal.TEN, BigDecimal.valueOf(mostCars), BigDecimal.valueOf(mostCars), mostTrains);
    }

    private static Block block(String id, String origin, String destination, int cars) {
        return new Block(id, origin, destination, cars, BigDecimal.valueOf(cars), BigDecimal.valueOf(cars));
    }

    /** A train mile costs 10, a car mile 1 and a work event 10; imbalances are free. */
    private static UnitCosts costs(int trainStart, int missedCar) {
        return new UnitCosts(
                BigDecimal.valueOf(trainStart),
                BigDecimal.TEN,
                BigDecimal.TEN,
                BigDecimal.ONE,
                BigDecimal.ZERO,
                BigDecimal.ZERO,
                BigDecimal.valueOf(missedCar));
    }
}
