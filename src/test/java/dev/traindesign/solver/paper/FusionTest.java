package dev.traindesign.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.traindesign.model.Limits;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class FusionTest {
    private static final String LINE = "AB10 BC10 CD10";

    /** Each block rides a train of its own, from end to end. */
    private static Sketch withTrains(Sketch sketch, String... trains) {
        for (int block = 0; block < trains.length; block++) {
            sketch.carry(block, sketch.run(trains[block]));
        }
        return sketch;
    }

    private static void assertSaves(int money, Sketch sketch, Consumer<Fusion> operation, String... trains) {
        BigDecimal before = sketch.verifiedCost();
        operation.accept(sketch.fusion());
        assertThat(sketch.trains()).containsExactlyInAnyOrder(trains);
        assertThat(before.subtract(sketch.verifiedCost())).isEqualByComparingTo(BigDecimal.valueOf(money));
    }

    @Test
    void operation1MergesIdenticalTrainsAsFarAsTheyHoldTheBlocks() {
        Sketch sketch = withTrains(new Sketch(LINE, "AB AC", "AB40 AB40 AB40 AC1"), "AB", "AB", "AB", "ABC");
        assertSaves(400 + 100 + 600 + 2 * 1000, sketch, Fusion::mergeIdenticalTrains, "AB", "AB", "ABC");
    }

    @Test
    void operation2AddsAnEmptyTrainBack() {
        Sketch sketch = withTrains(new Sketch(LINE, "AC", "AC5"), "ABC");
        assertSaves(2 * 1000 + 600 - 400 - 200, sketch, Fusion::addBalancingTrains, "ABC", "CBA");
    }

    @Test
    void operation2MayChainCrewsWhereTheWayBackIsFull() {
        Sketch sketch = withTrains(new Sketch("AB10/1 BC10 CA10", "AB BC CA", "AB5"), "AB");
        assertSaves(2 * 1000 - 2 * 600 - 400 - 200, sketch, Fusion::addBalancingTrains, "AB", "BC+CA");
    }

    @Test
    void operation2AddsNoTrainThatCostsMoreThanItSaves() {
        assertSaves(0, withTrains(new Sketch("AB220", "AB", "AB5"), "AB"), Fusion::addBalancingTrains, "AB");
    }

    @Test
    void operation3JoinsTrainsEndToStart() {
        Sketch sketch = withTrains(new Sketch(LINE, "AB BD", "AB5 BD5"), "AB", "BCD");
        assertSaves(400 - 350, sketch, Fusion::joinTrainsEndToStart, "AB+BCD");
    }

    @Test
    void operation3KeepsWithinTheLimits() {
        for (Limits limits : List.of(new Limits(1, 3, 4), new Limits(8, 3, 0))) {
            Sketch sketch = withTrains(new Sketch(LINE, "AB BD", "AB5 BD5", limits), "AB", "BCD");
            assertSaves(0, sketch, Fusion::joinTrainsEndToStart, "AB", "BCD");
        }
    }

    @Test
    void operation3FirstJoinsTheTrainsThatSaveMost() {
        Sketch sketch = withTrains(new Sketch(LINE + " XB10", "XB AB BD", "XB5 AD5"), "XB");
        sketch.carry(1, sketch.run("AB"), sketch.run("BCD"));
        assertSaves(400 + 60, sketch, Fusion::joinTrainsEndToStart, "XB", "AB+BCD");
        assertThat(sketch.rides(1)).containsExactly("A>D on AB+BCD");
    }

    @Test
    void operation4PassesBlocksToATrainWhoseRouteContainsTheirs() {
        Sketch sketch = withTrains(new Sketch(LINE, "AD BC", "AD5 BC5 CB5"), "ABCD", "BC", "CB");
        // With the train back, B to C is in balance, and stays.
        assertSaves(0, sketch, Fusion::absorbContainedTrains, "ABCD", "BC", "CB");

        sketch = withTrains(new Sketch(LINE, "AD BC", "AD5 BC5"), "ABCD", "BC");
        assertSaves(400 + 100 + 600 + 2 * 1000 - 2 * 350, sketch, Fusion::absorbContainedTrains, "ABCD");
        assertThat(sketch.rides(1)).containsExactly("B>C on ABCD");
    }

    @Test
    void theOperationsRunInThePapersOrder() {
        // Merged, then given one train back, and then joined to it.
        Sketch sketch = withTrains(new Sketch(LINE, "AB", "AB5 AB5"), "AB", "AB");
        sketch.fusion().run();
        assertThat(sketch.trains()).singleElement().isIn("AB+BA", "BA+AB");
        assertThat(sketch.verifiedCost()).isEqualByComparingTo("1025");
    }
}
