package dev.traindesign.evaluation;

import static dev.traindesign.testing.PaperPlan.EXAMPLE;
import static dev.traindesign.testing.PaperPlan.PLAN;
import static dev.traindesign.testing.PaperPlan.train;
import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.evaluation.PlanRepair.Repaired;
import dev.traindesign.model.Block;
import dev.traindesign.model.Instance;
import dev.traindesign.model.Itinerary;
import dev.traindesign.model.Plan;
import dev.traindesign.model.Repair;
import dev.traindesign.model.Train;
import dev.traindesign.solver.Rng;
import dev.traindesign.testing.Edits;
import dev.traindesign.testing.PlannedInstance;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlanRepairTest {
    @Test
    void aFeasiblePlanComesBackUnchanged() {
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            Repaired repaired = repair(sample.instance(), sample.plan());

            assertThat(repaired.plan()).isEqualTo(sample.plan());
            assertThat(repaired.repairs()).isEmpty();
        }
    }

    @Test
    void anyPlanBecomesFeasibleAndEveryChangeIsReported() {
        Set<Repair.Code> seen = new HashSet<>();
        Rng rng = new Rng(1);
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            for (int round = 0; round < 40; round++) {
                PlannedInstance broken = sample;
                for (int changes = 1 + rng.below(4); changes > 0; changes--) {
                    broken = broken.mutated(rng);
                }
                Evaluator evaluator = new Evaluator(broken.instance());

                Repaired repaired = repair(broken.instance(), broken.plan());

                assertThat(evaluator.evaluate(repaired.plan()).violations()).isEmpty();
                assertThat(repaired.repairs().isEmpty())
                        .isEqualTo(evaluator.evaluate(broken.plan()).feasible());
                assertThat(repaired.repairs().stream().map(Repair::id).toList())
                        .containsAll(changed(broken.plan(), repaired.plan()));
                repaired.repairs().forEach(repair -> seen.add(repair.code()));
            }
        }
        assertThat(seen).containsExactlyInAnyOrder(Repair.Code.values());
    }

    @Test
    void aPlanMadeWithoutOwnRulesIsCutToThem() {
        int carried = 0;
        for (PlannedInstance sample : PlannedInstance.SAMPLES) {
            for (int seed = 0; seed < 15; seed++) {
                Instance ruled = RandomInstances.withOwnRules(sample.instance(), seed);
                Evaluator evaluator = new Evaluator(ruled);

                Repaired repaired = repair(ruled, sample.plan());

                assertThat(evaluator.evaluate(repaired.plan()).violations()).isEmpty();
                assertThat(repaired.repairs().isEmpty())
                        .isEqualTo(evaluator.evaluate(sample.plan()).feasible());
                assertThat(repair(ruled, repaired.plan()).plan()).isEqualTo(repaired.plan());
                carried += repaired.plan().itineraries().stream()
                                .anyMatch(block -> !block.rides().isEmpty())
                        ? 1
                        : 0;
            }
        }
        assertThat(carried).isGreaterThan(300);
    }

    @Test
    void aTrainThatMayNotReverseBecomesTwo() {
        Repaired repaired = repair(EXAMPLE.withLimits(EXAMPLE.limits().withOwnRules(null, 0)), PLAN);

        assertThat(repaired.plan().trains()).startsWith(train("t1", "D C B A", 2), train("t1-2", "A B"));
        assertThat(repaired.repairs().get(0).message()).contains("reversalsPerTrain is 0");
    }

    @Test
    void aPinIsRefusedWhereItsYardIsFull() {
        PlanRepair repair =
                new PlanRepair(Edits.station(EXAMPLE, "B", station -> station.withOwnRules(true, 1, null, null)));

        assertThat(repair.pin(train("p", "B A B", 1))).containsExactly("B would pass its maxTrainsWorked of 1.");
        assertThat(repair.pin(train("q", "A B"))).isEmpty();
    }

    @Test
    void blocksThatCameAndWent() {
        Block added = new Block("b8", "A", "B", 1, BigDecimal.TEN, BigDecimal.TEN);

        Repaired repaired = repair(Edits.blocks(EXAMPLE, Edits.with(EXAMPLE.blocks(), 0, added)), PLAN);

        assertThat(repairs(repaired)).containsExactly("BLOCK_DROPPED b1", "BLOCK_ADDED b8");
        assertThat(repaired.plan().trains()).isEqualTo(PLAN.trains());
    }

    @Test
    void whereRoomIsShortTheMostCarsStayAboard() {
        Repaired repaired = repair(Edits.link(EXAMPLE, "A", "B", Edits.maxFeet(BigDecimal.valueOf(3000))), PLAN);

        assertThat(repaired.repairs())
                .extracting(Repair::message)
                .containsExactly("Block b1 lost its rides: train t1 would be too long from B to A.");
    }

    @Test
    void aLegMovesToTheNewShortestPathAndItsBlocksFollow() {
        // From B to D it is now shorter by way of C and E. The leg from E to D still holds.
        Repaired repaired = repair(Edits.link(EXAMPLE, "C", "D", Edits.miles(BigDecimal.valueOf(400))), PLAN);

        assertThat(repaired.plan().trains())
                .containsExactly(train("t1", "D E C B A B", 3, 4), train("t2", "E D E C B C E D", 1, 4));
        assertThat(repairs(repaired)).contains("TRAIN_REROUTED t1", "TRAIN_REROUTED t2");
        assertThat(repaired.plan().itineraries())
                .noneMatch(block -> block.rides().isEmpty());
    }

    @Test
    void aClosedLinkCutsATrain() {
        Repaired repaired = repair(Edits.link(EXAMPLE, "A", "B", Edits.maxTrains(0)), PLAN);

        assertThat(repaired.plan().trains())
                .containsExactly(train("t1", "D C B"), PLAN.trains().get(1));
        assertThat(repairs(repaired))
                .containsExactly("TRAIN_CUT t1", "BLOCK_UNLOADED b7", "BLOCK_UNLOADED b3", "BLOCK_UNLOADED b1");
    }

    @Test
    void crewChangesThatWereLeftOutAreFound() {
        Repaired repaired = repair(EXAMPLE, Edits.train(PLAN, train("t1", "D C B A B")));

        assertThat(repaired.plan()).isEqualTo(PLAN);
        assertThat(repairs(repaired)).containsExactly("TRAIN_RECREWED t1");
    }

    /** The ids of the trains, and of the carried blocks, that are not as they were. */
    private static List<String> changed(Plan before, Plan after) {
        return Stream.concat(
                        before.trains().stream()
                                .filter(train -> !after.trains().contains(train))
                                .map(Train::id),
                        before.itineraries().stream()
                                .filter(block -> !after.itineraries().contains(block))
                                .map(Itinerary::block))
                .toList();
    }

    private static Repaired repair(Instance instance, Plan plan) {
        return new PlanRepair(instance).repair(plan);
    }

    private static List<String> repairs(Repaired repaired) {
        return repaired.repairs().stream()
                .map(repair -> repair.code() + " " + repair.id())
                .toList();
    }
}
