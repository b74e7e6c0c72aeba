package dev.traindesign.evaluation;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static dev.traindesign.testing.PaperPlan.train;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.Violation.Code;
import dev.traindesign.model.Block;
import dev.traindesign.model.Cost;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Limits;
import dev.traindesign.model.Limits.BlocksCounted;
import dev.traindesign.model.Limits.LinkTrainsCounted;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Ride;
import dev.traindesign.testing.CompetitionData;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PaperPlan;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
    @Test
    void pricesTheTable2PlanAsTable5Does() {
        Evaluation evaluation = new Evaluator(EXAMPLE).evaluate(PLAN);

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.cost()).isEqualTo(cost("800", "12730", "2100", "28713", "60", "1200", "2000", "0"));
        assertThat(evaluation.cost().total()).isEqualByComparingTo("47603");
    }

    @Test
    void pricesTheCompetitionWorkbooksPlan() {
        Instance instance = PaperPlan.instanceIn(CompetitionData.file("ras2011/example.csv"));
        Plan plan = PaperPlan.planIn(CompetitionData.file("ras2011/example-workbook-plan.json"));

        Evaluation evaluation = new Evaluator(instance).evaluate(plan);

        assertThat(evaluation.violations()).isEmpty();
        assertThat(evaluation.cost().total()).isEqualByComparingTo("18088.75");
    }

    @Test
    void theEmptyPlanPaysForEveryCarThatHasSomewhereToGo() {
        Block atHome = new Block("home", "A", "A", 9, BigDecimal.TEN, BigDecimal.TEN);
        Instance instance = Edits.blocks(EXAMPLE, Edits.plus(EXAMPLE.blocks(), atHome));

        Evaluation evaluation = new Evaluator(instance).evaluate(Plan.empty(instance));

        assertThat(evaluation.feasible()).isTrue();
        assertThat(evaluation.cost()).isEqualTo(cost("0", "0", "0", "0", "0", "0", "0", "935000"));
    }

    @Test
    void countsALinksTrainsInBothDirectionsUnlessToldOtherwise() {
        // Trains pass twice from C to B, and once back.
        Instance two = Edits.link(EXAMPLE, "B", "C", Edits.maxTrains(2));
        Instance one = Edits.link(EXAMPLE, "B", "C", Edits.maxTrains(1));
        Limits perDirection = new Limits(8, 3, 4, LinkTrainsCounted.PER_DIRECTION, BlocksCounted.WHOLE_ROUTE);

        assertThat(messages(Edits.link(EXAMPLE, "B", "C", Edits.maxTrains(3)), PLAN))
                .isEmpty();
        assertThat(messages(two, PLAN)).containsExactly("Trains pass 3 times between B and C; the link's limit is 2.");
        assertThat(messages(Edits.limits(two, perDirection), PLAN)).isEmpty();
        assertThat(messages(Edits.limits(one, perDirection), PLAN))
                .containsExactly("Trains pass 2 times from C to B; the link's limit is 1.");
    }

    @Test
    void countsATrainsBlocksOverItsWholeRouteUnlessToldOtherwise() {
        // Each train gives four rides, and has at most two blocks aboard.
        assertThat(messages(blockLimit(4, BlocksCounted.WHOLE_ROUTE), PLAN)).isEmpty();
        assertThat(messages(blockLimit(3, BlocksCounted.WHOLE_ROUTE), PLAN))
                .containsExactly(
                        "Train t1 carries 4 blocks over its route; the limit is 3.",
                        "Train t2 carries 4 blocks over its route; the limit is 3.");
        assertThat(messages(blockLimit(2, BlocksCounted.AT_ONCE), PLAN)).isEmpty();
        assertThat(messages(blockLimit(1, BlocksCounted.AT_ONCE), PLAN))
                .containsExactly(
                        "Train t1 carries 2 blocks from B to A; the limit is 1.",
                        "Train t2 carries 2 blocks from C to D; the limit is 1.");
    }

    @Test
    void allowsEveryTiedShortestPathAndComparesExactly() {
        // From A to E it is 250 miles directly, and 132 + 76 + 42 by way of B and C.
        Plan bothWays = new Plan(
                List.of(train("t", "A B C E A", 3)), Plan.empty(EXAMPLE).itineraries());

        assertThat(messages(Edits.link(EXAMPLE, "C", "E", Edits.miles(new BigDecimal("42"))), bothWays))
                .isEmpty();
        assertThat(messages(Edits.link(EXAMPLE, "C", "E", Edits.miles(new BigDecimal("42.000001"))), bothWays))
                .containsExactly("Train t's leg from A to E runs 250.000001 miles; the shortest path has 250.");
    }

    @Test
    void steppingOffAndOnTheSameTrainIsASwap() {
        Plan plan = Edits.rides(PLAN, "b4", new Ride("t2", 1, 2), new Ride("t2", 2, 3));

        Evaluation evaluation = new Evaluator(EXAMPLE).evaluate(plan);

        assertThat(evaluation.feasible()).isTrue();
        assertThat(evaluation.cost().blockSwaps()).isEqualByComparingTo("140");
        assertThat(evaluation.cost().workEvents()).isEqualByComparingTo("2450");
    }

    @Test
    void listsEveryViolationWithItsPlace() {
        Plan plan = Edits.plus(Edits.rides(PLAN, "b5", new Ride("t9", 0, 1)), train("t3", "A D"));

        Evaluation evaluation = new Evaluator(Edits.limits(EXAMPLE, new Limits(8, 0, 4))).evaluate(plan);

        assertThat(evaluation.violations())
                .extracting(violation -> Map.entry(violation.code(), violation.pointer()))
                .containsExactly(
                        Map.entry(Code.NO_SUCH_LINK, "/trains/2/route/1"),
                        Map.entry(Code.NO_SUCH_CREW_SEGMENT, "/trains/2/route/0"),
                        Map.entry(Code.TOO_MANY_SWAPS, "/blocks/2/rides"),
                        Map.entry(Code.UNKNOWN_TRAIN, "/blocks/4/rides/0/train"));
        assertThat(evaluation.violationCount()).isEqualTo(4);
    }

    private static Instance blockLimit(int blocks, BlocksCounted counted) {
        return Edits.limits(EXAMPLE, new Limits(blocks, 3, 4, LinkTrainsCounted.BOTH_DIRECTIONS, counted));
    }

    private static List<String> messages(Instance instance, Plan plan) {
        return new Evaluator(instance)
                .evaluate(plan).violations().stream().map(Violation::message).toList();
    }

    private static Cost cost(String... parts) {
        BigDecimal[] money = Arrays.stream(parts).map(BigDecimal::new).toArray(BigDecimal[]::new);
        return new Cost(money[0], money[1], money[2], money[3], money[4], money[5], money[6], money[7]);
    }
}
