package dev.traindesign.evaluation;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static dev.traindesign.testing.PaperPlan.solution;
import static dev.traindesign.testing.PaperPlan.train;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.model.Solution;
import dev.traindesign.model.Train;
import dev.traindesign.testing.Edits;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private final Solution before = solution(EXAMPLE, PLAN);

    @Test
    void aSolutionDoesNotDifferFromItself() {
        Comparison comparison = Comparison.of(before, before);

        assertThat(changes(comparison)).isEmpty();
        assertThat(comparison.keptTrains()).isEqualTo(2);
        assertThat(comparison.alteredTrains()).isZero();
        assertThat(comparison.unchangedBlocks()).isEqualTo(7);
        assertThat(comparison.difference().total()).isZero();
    }

    @Test
    void trainsThatTradeIdsAreKeptAndTheirBlocksUnchanged() {
        Map<String, String> ids = Map.of("t1", "t2", "t2", "t1");
        Plan renamed = new Plan(
                PLAN.trains().stream()
                        .map(train -> new Train(ids.get(train.id()), train.route(), train.crewChanges()))
                        .toList(),
                PLAN.itineraries().stream()
                        .map(block -> new Itinerary(
                                block.block(),
                                block.rides().stream()
                                        .map(ride ->
                                                new Ride(ids.get(ride.train()), ride.pickupIndex(), ride.setOutIndex()))
                                        .toList()))
                        .toList());

        Comparison comparison = Comparison.of(before, solution(EXAMPLE, renamed));

        assertThat(changes(comparison)).containsExactly("RENAMED t2", "RENAMED t1");
        assertThat(comparison.alteredTrains()).isZero();
    }

    @Test
    void showsTheTrainsBlocksAndCostsThatDifferEitherWay() {
        Plan plan = Edits.plus(Edits.train(PLAN, train("t1", "D C B A", 2)), train("t3", "E D"));
        Solution after = solution(EXAMPLE, Edits.rides(Edits.rides(plan, "b3"), "b5", new Ride("t3", 0, 1)));

        Comparison comparison = Comparison.of(before, after);

        assertThat(changes(comparison)).containsExactly("REROUTED t1", "ADDED t3", "NOW_MISSED b3", "REROUTED b5");
        assertThat(changes(Comparison.of(after, before)))
                .containsExactly("REROUTED t1", "DROPPED t3", "NOW_CARRIED b3", "REROUTED b5");
        assertThat(List.of(comparison.keptTrains(), comparison.alteredTrains(), comparison.unchangedBlocks()))
                .containsExactly(1, 2, 5);
        assertThat(comparison.difference().missedCars()).isEqualByComparingTo("65000");
        assertThat(comparison.difference().blockSwaps()).isEqualByComparingTo("-60");
        assertThat(comparison.difference().total())
                .isEqualByComparingTo(
                        after.cost().total().subtract(before.cost().total()));
    }

    @Test
    void comparesSolutionsOfDifferentInstances() {
        BigDecimal ten = BigDecimal.TEN;
        List<Block> blocks = Edits.with(EXAMPLE.blocks(), 0, new Block("b1", "C", "A", 6, ten, ten));
        Instance changed = Edits.blocks(EXAMPLE, Edits.with(blocks, 6, new Block("b8", "A", "B", 1, ten, ten)));
        Plan plan = new Plan(PLAN.trains(), Edits.with(PLAN.itineraries(), 6, new Itinerary("b8", List.of())));

        Comparison comparison = Comparison.of(before, solution(changed, plan));

        assertThat(changes(comparison)).containsExactly("RESIZED b1", "ADDED b8", "DROPPED b7");
        assertThat(comparison.unchangedBlocks()).isEqualTo(5);
    }

    @Test
    void twinTrainsAreKeptOneForOne() {
        TrainMatching matching = new TrainMatching(
                List.of(train("a", "A B"), train("b", "A B")),
                List.of(train("x", "A B"), train("y", "A B"), train("a", "A B")));

        assertThat(matching.earlierIds()).isEqualTo(Map.of("a", "a", "x", "b"));
        assertThat(matching.altered()).isEqualTo(1);
    }

    private static List<String> changes(Comparison comparison) {
        return Stream.concat(
                        comparison.trains().stream().map(train -> train.kind() + " " + train.id()),
                        comparison.blocks().stream().map(block -> block.kind() + " " + block.id()))
                .toList();
    }
}
