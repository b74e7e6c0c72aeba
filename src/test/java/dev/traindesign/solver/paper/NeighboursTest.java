package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Limits;
import dev.traindesign.solver.Rng;
import dev.traindesign.testing.RandomInstances;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
    /** The paper's Example 2, with link lengths that give its four routes of 63, 42, 91 and 47 miles. */
    private static Sketch example2(Limits limits) {
        Sketch sketch = new Sketch(
                "AB14 BC14 CD14 AE15 EF16 FG16 GD16 AH11 HI11 IJ10 JF10 FK12 KL12 LM12 MD13 AN10 NO10 OP10 PD17",
                "AF AD AI AP FD IL LD DP",
                "AD5",
                limits);
        sketch.carry(0, sketch.run("AEF"), sketch.run("FGD"));
        Stream.of("AHI", "IJFKL", "LMD", "ANOP").forEach(sketch::run);
        return sketch;
    }

    private static Sketch moved(Neighbourhood neighbourhood) {
        Sketch sketch = example2(new Limits(8, 3, 4));
        assertThat(sketch.neighbours(1).move(sketch.blocks.get(0), neighbourhood))
                .isTrue();
        sketch.verifiedCost();
        return sketch;
    }

    @Test
    void n1CarriesTheBlockAloneAlongItsShortestPath() {
        Sketch sketch = moved(Neighbourhood.N1);
        assertThat(sketch.rides(0)).containsExactly("A>D on ABCD");
        assertThat(sketch.trains()).containsExactlyInAnyOrder("ABCD", "AHI", "IJFKL", "LMD", "ANOP");
    }

    @Test
    void n2UsesOnlyOtherExistingTrains() {
        Sketch sketch = moved(Neighbourhood.N2);
        assertThat(sketch.rides(0)).containsExactly("A>I on AHI", "I>L on IJFKL", "L>D on LMD");
        assertThat(sketch.trains()).containsExactlyInAnyOrder("AHI", "IJFKL", "LMD", "ANOP");
    }

    @Test
    void n3UsesAnExistingTrainAndANewOne() {
        Sketch sketch = moved(Neighbourhood.N3);
        assertThat(sketch.rides(0)).containsExactly("A>P on ANOP", "P>D on PD");
        assertThat(sketch.trains()).containsExactlyInAnyOrder("AHI", "IJFKL", "LMD", "ANOP", "PD");
    }

    @Test
    void aNeighbourThatBreaksALimitDoesNotExistAndThePlanIsUnchanged() {
        Sketch sketch = example2(new Limits(8, 1, 4));
        BigDecimal before = sketch.verifiedCost();
        assertThat(sketch.neighbours(1).move(sketch.blocks.get(0), Neighbourhood.N2))
                .isFalse();
        assertThat(sketch.rides(0)).containsExactly("A>F on AEF", "F>D on FGD");
        assertThat(sketch.verifiedCost()).isEqualTo(before);
    }

    @Test
    void aBlocksOwnTrainIsBarredEvenIfItRunsOnForOthers() {
        Sketch sketch = new Sketch("AB10", "AB", "AB5 AB5");
        LiveTrain shared = sketch.run("AB");
        sketch.carry(0, shared);
        sketch.carry(1, shared);
        assertThat(sketch.neighbours(1).move(sketch.blocks.get(0), Neighbourhood.N2))
                .isFalse();
    }

    @Test
    void everyMoveKeepsThePlanFeasibleAndPricedAndCanBeTakenBack() {
        int[] made = new int[Neighbourhood.values().length];
        for (long seed = 0; seed < 60; seed++) {
            Sketch sketch = new Sketch(RandomInstances.of(seed, 9, 14));
            Neighbours neighbours = sketch.neighbours(seed);
            Rng rng = new Rng(seed);
            for (int move = 0; move < 100; move++) {
                LiveBlock block = sketch.blocks.get(rng.below(sketch.blocks.size()));
                int kind = rng.below(made.length);
                long before = sketch.plan.cost();
                if (block.shortestPath.length > 0
                        && neighbours.move(
                                block, List.of(Neighbourhood.values()).get(kind))) {
                    made[kind]++;
                    sketch.verifiedCost();
                    if (rng.chance(0.7)) {
                        sketch.plan.commit();
                        continue;
                    }
                    sketch.plan.rollBack();
                }
                assertThat(sketch.plan.cost()).isEqualTo(before);
            }
            BigDecimal beforeFusion = sketch.verifiedCost();
            sketch.fusion().run();
            assertThat(sketch.verifiedCost()).isLessThanOrEqualTo(beforeFusion);
        }
        assertThat(Arrays.stream(made)).allMatch(count -> count > 100);
    }
}
